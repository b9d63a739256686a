"""Biomedical concepts, the canonical model under them, and SDTM's ties to that."""

CONCEPTS, SDTM = "Biomedical concepts", "SDTM and CDASH"


def register() -> None:
    from mdr.content.kinds import register_kinds

    register_kinds(CONCEPTS, "mdr.concepts.kinds", "Concept", "ConceptCollection", "ConceptTemplate")
    register_kinds(CONCEPTS, "mdr.concepts.canonical", "CanonicalElement")
    register_kinds(SDTM, "mdr.concepts.sdtm", "SdtmDomain", "SdtmClass")
    register_kinds(SDTM, "mdr.concepts.specializations", "SdtmSpecialization", "CrfSpecialization")
