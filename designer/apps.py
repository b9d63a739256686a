from importlib import import_module

from django.apps import AppConfig


class DesignerConfig(AppConfig):
    name = "designer"

    def ready(self) -> None:
        from studies.navigation import Page, register_page
        from studies.parts.registry import register_form
        from studies.search.homes import register_home
        from studies.sections.panels import register_panel

        register_page(Page(40, "study-arms", "git-fork", "Arms"))
        register_home("study-arms", "epoch", "element", "step", "arrow")
        register_panel("arms", "designer/panel.html")
        register_form("arms", "arms", "designer.forms.ArmForm")
        # This registers the app's sections and their checks.
        import_module("designer.checks")
        import_module("designer.wording")
