"""CDISC's releases, and an organisation's own code lists."""


def register() -> None:
    from core.verification import register_check
    from mdr.content.kinds import register_kinds
    from mdr.content.pickers import register_picker
    from mdr.governance.review import register_rule
    from mdr.navigation import Page, register_page
    from mdr.terminology.storage import release_faults

    register_kinds("Terminology", "mdr.terminology.kinds", "CodeList")
    register_picker("cdisc-lists", "mdr.terminology.pickers.cdisc_lists")
    register_picker("terms", "mdr.terminology.pickers.terms")
    register_rule("mdr.terminology.rules.cdisc_faults")
    register_check(release_faults)
    register_page(Page(20, "library-terminology", "book-a", "Terminology"))
