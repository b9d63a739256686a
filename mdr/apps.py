from django.apps import AppConfig


class MdrConfig(AppConfig):
    name = "mdr"
    verbose_name = "Standards library"

    def ready(self) -> None:
        from core.audit.chains import register_chains
        from core.jobs.registry import register_guard
        from core.verification import register_check
        from mdr import access, building, concepts, elements, properties, terminology, views
        from mdr.governance.verification import library_faults

        register_chains(access.audit_chains)
        register_guard(access.jobs_of_visible_libraries)
        register_check(library_faults)
        for subject in (terminology, concepts, building, properties, elements, views):
            subject.register()
