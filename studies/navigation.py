"""The pages of a study, as the sidebar lists them. Each app registers its own."""

from dataclasses import dataclass

from django.urls import reverse

from studies.models import ProtocolVersion
from studies.roles import Ability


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

PAGES = {
    Page(10, "study-overview", "layout-dashboard", "Overview"),
    Page(52, "study-checks", "list-checks", "Checks"),
    Page(60, "study-standards", "library", "Standards"),
    Page(80, "study-team", "users", "Team", of_version=False),
    Page(90, "study-audit", "scroll-text", "Study audit trail", Ability.READ_AUDIT, of_version=False),
}


def register_page(page: Page) -> None:
    PAGES.add(page)
