"""CDISC's releases, and an organisation's own code lists."""


def register() -> None:
    from core.verification import register_check
    from mdr.content.kinds import register_kinds
    from mdr.terminology.storage import release_faults

    register_kinds("Terminology", "mdr.terminology.kinds", "CodeList")
    register_check(release_faults)
