"""Biomedical concepts, the canonical model under them, and SDTM's ties to that."""

CONCEPTS, SDTM = "Biomedical concepts", "SDTM and CDASH"
PICKERS = (
    "canonical-elements",
    "canonical-paths",
    "cdisc-properties",
    "concept-codes",
    "domain-variables",
    "element-leaves",
    "item-terms",
    "item-units",
    "sdtm-specializations",
    "template-items",
)


def register() -> None:
    from mdr.content.kinds import register_kinds
    from mdr.content.pickers import register_picker
    from mdr.navigation import Page, register_page

    register_kinds(CONCEPTS, "mdr.concepts.kinds", "Concept", "ConceptCollection", "ConceptTemplate")
    register_kinds(CONCEPTS, "mdr.concepts.canonical", "CanonicalElement")
    register_kinds(SDTM, "mdr.concepts.sdtm", "SdtmDomain", "SdtmClass")
    register_kinds(SDTM, "mdr.concepts.specializations", "SdtmSpecialization", "CrfSpecialization")
    for name in PICKERS:
        register_picker(name, f"mdr.concepts.pickers.{name.replace('-', '_')}")
    register_page(Page(40, "library-canonical-model", "network", "Canonical model"))
