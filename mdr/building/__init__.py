"""What designs are built from: objectives, endpoints, activities, elements and criteria."""


def register() -> None:
    from mdr.content.kinds import register_kinds

    register_kinds("Objectives and activities", "mdr.building.kinds")
