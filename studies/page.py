"""What every page and API route of one study starts from."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from core.accounts.actors import signed_in
from core.models import User
from studies.access import abilities, find_study, find_version, require
from studies.authoring import Authoring, authoring_of
from studies.design.tree import DesignTree
from studies.models import ProtocolVersion, Study
from studies.navigation import sidebar_links
from studies.roles import Ability

VERSION_PATH = "studies/<int:study>/versions/<str:number>/"


@dataclass
class StudyPage:
    request: HttpRequest
    actor: User
    study: Study
    version: ProtocolVersion

    @cached_property
    def design(self) -> DesignTree:
        return self.version.design()

    @cached_property
    def authoring(self) -> Authoring:
        return authoring_of(self.version, self.design)

    def context(self) -> dict[str, Any]:
        held = abilities(self.actor, self.study)
        return {
            "study": self.study,
            "version": self.version,
            "authoring": self.authoring,
            "may": {ability.value: True for ability in held},
            "study_links": sidebar_links(self.authoring, held),
        }

    def render(self, template: str, **context: Any) -> HttpResponse:
        return render(self.request, template, self.context() | {"design": self.design} | context)


def open_study(
    request: HttpRequest, pk: int, number: str | None = None, needs: Ability = Ability.VIEW
) -> StudyPage:
    actor = signed_in(request)
    study = find_study(actor, pk)
    if needs != Ability.VIEW:
        require(actor, needs, study)
    return StudyPage(request, actor, study, find_version(study, number))
