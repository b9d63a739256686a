from importlib import import_module

from django.apps import AppConfig

PACKAGES = (
    "answers",
    "editors",
    "objectives",
    "starting",
    "versions",
    "comparing",
    "snapshots",
    "comments",
    "search",
)


class StudiesConfig(AppConfig):
    name = "studies"

    def ready(self) -> None:
        from core.audit.chains import register_chains
        from core.jobs.registry import register_guard, register_job
        from core.verification import register_check
        from mdr.content.pickers import register_picker
        from mdr.governance.uses import register_uses
        from studies import access, verification
        from studies.roles import Ability
        from studies.sections.reach import keep_locked_items, keep_locked_words
        from studies.services.editing import register_design_guard
        from studies.standards.uses import study_uses

        for sections in ("identification", "planning", "population", "interventions", "objectives"):
            import_module(f"studies.design.{sections}")
        for package in PACKAGES:
            import_module(f"studies.{package}").register()
        register_design_guard(keep_locked_words)
        register_design_guard(keep_locked_items)
        register_chains(access.audit_chains)
        register_guard(access.job_guard(Ability.VIEW))
        register_guard(access.job_guard(Ability.READ_AUDIT, kind="audit-export"))
        register_check(verification.store_faults)
        register_check(verification.pointer_faults)
        register_uses(study_uses)
        register_picker("study-roles", "studies.standards.uses.role_options")
        register_job("study-list-export", "studies.listing.export_list")
