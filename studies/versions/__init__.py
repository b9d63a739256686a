"""Review, approval and amendment of protocol versions."""


def register() -> None:
    from core.verification import register_check
    from studies.navigation import Page, register_page
    from studies.verification import approval_faults

    register_page(Page(54, "study-versions", "git-branch", "Versions", of_version=False))
    register_check(approval_faults)
