"""The properties that a study's sections ask for."""

PICKERS = {
    "item-kinds": "item_kinds",
    "ts-parameters": "ts_parameters",
    "ctgov-fields": "ctgov_fields",
    "property-values": "clause_values",
    "property-defaults": "default_values",
}


def register() -> None:
    from mdr.content.kinds import register_kinds
    from mdr.content.pickers import register_picker

    register_kinds("Sections", "mdr.properties.kinds", "Property", "PropertyGroup")
    for name, function in PICKERS.items():
        register_picker(name, f"mdr.properties.pickers.{function}")
