from importlib import import_module

from django.apps import AppConfig


class DesignerConfig(AppConfig):
    name = "designer"

    def ready(self) -> None:
        from studies.navigation import Page, register_page

        register_page(Page(40, "study-arms", "git-fork", "Arms"))
        # This registers the app's sections and their checks.
        import_module("designer.checks")
        import_module("designer.wording")
