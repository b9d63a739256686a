"""Starting a study, and the attributes that are then fixed."""


def register() -> None:
    from core.notifications.models import register_guard
    from studies.access import notification_guard
    from studies.navigation import Page, register_page
    from studies.services.editing import register_design_guard
    from studies.starting.guard import keep_fixed

    register_design_guard(keep_fixed)
    register_guard(notification_guard)
    register_page(Page(78, "study-attributes", "tags", "Attributes", of_version=False))
