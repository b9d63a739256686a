from importlib import import_module

from django.apps import AppConfig


class SoaConfig(AppConfig):
    name = "soa"

    def ready(self) -> None:
        from studies.navigation import Page, register_page
        from studies.search.homes import register_home
        from studies.sections.panels import register_panel

        register_page(Page(50, "study-schedule", "calendar-range", "Visit grid"))
        register_home("study-schedule", "footnote")
        register_panel("activities", "soa/activities_panel.html")
        register_panel("schedules", "soa/schedules_panel.html")
        # This registers the app's sections and their checks.
        import_module("soa.checks")
        import_module("soa.wording")
