"""The pages of the library, as the sidebar lists them."""

from dataclasses import dataclass


@dataclass(frozen=True, order=True)
class Page:
    """Its URL takes the organisation alone."""

    position: int
    url_name: str
    icon: str
    label: str
    for_curators: bool = False


PAGES: set[Page] = set()


def register_page(page: Page) -> None:
    PAGES.add(page)
