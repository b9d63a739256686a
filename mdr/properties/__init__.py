"""The properties that a study's sections ask for."""

PICKERS = {
    "item-kinds": "item_kinds",
    "ts-parameters": "ts_parameters",
    "ctgov-fields": "ctgov_fields",
    "outside-lists": "outside_lists",
    "property-values": "clause_values",
    "property-defaults": "default_values",
}


def register() -> None:
    from mdr.content.kinds import register_kinds
    from mdr.content.pickers import register_picker
    from mdr.governance.review import register_rule
    from mdr.navigation import Page, register_page

    register_kinds("Sections", "mdr.properties.kinds", "Property", "PropertyGroup")
    for name, function in PICKERS.items():
        register_picker(name, f"mdr.properties.pickers.{function}")
    register_rule("mdr.properties.outside.listings.unknown_list_faults")
    register_rule("mdr.properties.successors.retyping_faults")
    register_page(Page(40, "library-sections", "layout-list", "Sections"))
