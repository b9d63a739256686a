"""The answers that a study gives to its library's properties."""


def register() -> None:
    from studies.answers.checks import answer_findings
    from studies.answers.guards import keep_locked_questions
    from studies.sections.standing import register_library_check
    from studies.services.editing import register_design_guard

    register_design_guard(keep_locked_questions)
    register_library_check(answer_findings)
