"""The properties that a study's sections ask for."""


def register() -> None:
    from mdr.content.kinds import register_kinds

    register_kinds("Sections", "mdr.properties.kinds")
