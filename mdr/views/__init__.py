"""The pages that serve every kind of item."""

from core.jobs.registry import register_job
from mdr.navigation import Page, register_page


def register() -> None:
    register_page(Page(0, "library-home", "library", "Overview"))
    register_page(Page(1, "library-items", "search", "Browse"))
    register_page(Page(2, "library-requests", "git-pull-request", "Change requests", for_curators=True))
    register_page(Page(3, "library-collections", "package", "Collections"))
    register_job("library-list-export", "mdr.views.listing.export_list")
