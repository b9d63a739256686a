"""What designs are built from: objectives, endpoints, activities, elements and criteria."""

KINDS = {
    "indications": ["TherapeuticArea", "Indication"],
    "templates": ["ObjectiveTemplate", "EndpointTemplate"],
    "activities": ["Activity", "ActivityGroup"],
    "trial_elements": ["TrialElement"],
    "criteria": ["Criterion"],
}


def register() -> None:
    from mdr.content.kinds import register_kinds
    from mdr.content.pickers import register_picker
    from mdr.navigation import Page, register_page

    for module, classes in KINDS.items():
        register_kinds("Objectives and activities", f"mdr.building.{module}", *classes)
    register_picker("trial-phases", "mdr.building.pickers.phases")
    register_picker("study-types", "mdr.building.pickers.study_types")
    register_picker("slot-terms", "mdr.building.pickers.slot_terms")
    register_picker("currencies", "mdr.building.pickers.currencies")
    register_page(Page(50, "library-chain-search", "waypoints", "Objective chain"))
    register_page(Page(55, "library-activities", "clipboard-list", "Activities"))
