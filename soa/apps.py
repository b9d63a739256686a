from importlib import import_module

from django.apps import AppConfig


class SoaConfig(AppConfig):
    name = "soa"

    def ready(self) -> None:
        from studies.navigation import Page, register_page

        register_page(Page(50, "study-schedule", "calendar-range", "Schedule"))
        # This registers the app's sections and their checks.
        import_module("soa.checks")
