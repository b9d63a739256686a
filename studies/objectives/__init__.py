"""Authoring objectives, endpoints and estimands."""

from importlib import import_module

FORMS = {
    ("objectives", "objectives"): "statement_forms.ObjectiveForm",
    ("objective", "endpoints"): "statement_forms.EndpointForm",
    ("objectives", "estimands"): "estimand_forms.EstimandForm",
    ("objectives", "analysis_populations"): "estimand_forms.AnalysisPopulationForm",
    ("estimand", "events"): "estimand_forms.IntercurrentEventForm",
}


def register() -> None:
    from studies.parts.registry import register_form
    from studies.sections.panels import register_panel
    from studies.sections.standing import register_library_check

    import_module("studies.objectives.checks")
    import_module("studies.objectives.wording")
    # By name, so that commands start without the library's kinds.
    register_library_check(lambda study: import_module("studies.objectives.advice").library_findings(study))
    register_panel("objectives", "studies/objectives/panel.html")
    for (parent, field), form in FORMS.items():
        register_form(parent, field, f"studies.objectives.{form}")
