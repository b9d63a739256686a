"""The answers that a study gives to its library's properties."""


def register() -> None:
    from studies.answers.checks import answer_findings
    from studies.sections.standing import register_library_check

    register_library_check(answer_findings)
