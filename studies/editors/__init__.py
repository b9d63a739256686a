"""The forms and panels of identification, planning, population, criteria and interventions."""


def register() -> None:
    from studies.parts.registry import register_form
    from studies.sections.panels import register_panel

    for section in ("inclusion", "exclusion"):
        register_panel(section, "studies/editors/criteria.html")
        register_form(section, "criteria", "studies.editors.criteria.CriterionForm")
