"""Threads of comments on sections."""


def register() -> None:
    from studies.navigation import Page, register_page

    register_page(Page(53, "study-comments", "messages-square", "Comments"))
