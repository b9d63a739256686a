"""CDISC's releases, and an organisation's own code lists."""


def register() -> None:
    from mdr.content.kinds import register_kinds

    register_kinds("Terminology", "mdr.terminology.kinds", "CodeList")
