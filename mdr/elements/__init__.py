"""Data elements."""


def register() -> None:
    from mdr.content.kinds import register_kinds

    register_kinds("Data elements", "mdr.elements.kinds", "DataElement", "DataElementConcept", "ValueDomain")
