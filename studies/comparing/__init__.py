"""What differs between two versions or snapshots, in a clinician's words."""

from importlib import import_module


def register() -> None:
    from studies.navigation import Page, register_page

    register_page(Page(56, "study-compare", "git-compare", "Compare"))
    import_module("studies.comparing.plain_wording")
