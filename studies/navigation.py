"""The pages of a study, as the sidebar lists them. Each app registers its own."""

from dataclasses import dataclass
from typing import NamedTuple

from django.urls import reverse

from studies.authoring import Authoring
from studies.models import ProtocolVersion
from studies.roles import Ability
from studies.sections.guards import locked_keys
from studies.sections.links import page_url


@dataclass(frozen=True, order=True)
class Page:
    position: int
    url_name: str
    icon: str
    label: str
    needs: Ability = Ability.VIEW
    of_version: bool = True

    def url(self, version: ProtocolVersion) -> str:
        arguments = version.url_arguments if self.of_version else {"study": version.protocol.study_id}
        return reverse(self.url_name, kwargs=arguments)


# The pages that the library lays out stand here.
LIBRARY_PAGES = 20
# By the position at which each begins. What comes before them stands under the protocol number.
HEADINGS = {52: "Review", 60: "Manage"}

PAGES = {
    Page(10, "study-overview", "layout-dashboard", "Overview"),
    Page(52, "study-checks", "list-checks", "Checks"),
    Page(60, "study-standards", "library", "Standards"),
    Page(80, "study-team", "users", "Team", of_version=False),
    Page(90, "study-audit", "scroll-text", "Study audit trail", Ability.READ_AUDIT, of_version=False),
}


def register_page(page: Page) -> None:
    PAGES.add(page)


class Link(NamedTuple):
    position: int
    url: str
    icon: str
    label: str

    @property
    def heading(self) -> str:
        return next((HEADINGS[start] for start in reversed(HEADINGS) if self.position >= start), "")


def sidebar_links(authoring: Authoring, held: set[Ability]) -> list[Link]:
    version = authoring.version
    links = [Link(p.position, p.url(version), p.icon, p.label) for p in sorted(PAGES) if p.needs in held]
    locked = locked_keys(version)
    for page in authoring.layout.pages:
        icon = "lock" if all(section.key in locked for section in page.branches) else "file-text"
        links.append(Link(LIBRARY_PAGES, page_url(version, page), icon, page.group.name))
    return sorted(links, key=lambda link: link.position)
