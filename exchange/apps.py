from importlib import import_module

from django.apps import AppConfig

from core.jobs.registry import register_guard, register_job


class ExchangeConfig(AppConfig):
    name = "exchange"

    def ready(self) -> None:
        from exchange.usdm.remainder import without_original
        from mdr import navigation as library
        from studies.access import job_guard
        from studies.navigation import Page, register_page
        from studies.roles import Ability
        from studies.starting.copying import register_copy_cleaner

        register_page(Page(70, "study-exports", "download", "Exports", Ability.EXPORT_DESIGN))
        import_module("exchange.usdm.text")
        import_module("exchange.usdm.wording")
        register_copy_cleaner(without_original)
        register_guard(job_guard(Ability.EXPORT_DESIGN, kind="export"))
        register_job("import-preview", "exchange.jobs.preview")
        register_job("import", "exchange.jobs.load")
        register_job("export", "exchange.jobs.export")
        library.register_page(library.Page(90, "library-load", "arrow-down-up", "Load and export", True))
        register_job("library-load", "exchange.library.jobs.load")
        register_job("library-export", "exchange.library.jobs.export")
