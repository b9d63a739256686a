"""Going back: named snapshots, restoring a design, and undoing an edit."""


def register() -> None:
    from studies.navigation import Page, register_page

    register_page(Page(57, "study-snapshots", "camera", "Snapshots"))
