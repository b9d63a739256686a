"""What designs are built from: objectives, endpoints, activities, elements and criteria."""

FAMILY = "Objectives and activities"


def register() -> None:
    from mdr.content.kinds import register_kinds

    register_kinds(FAMILY, "mdr.building.indications", "TherapeuticArea", "Indication")
