"""The form of a section's answers."""

from functools import cached_property
from typing import Any

from django.utils.safestring import SafeString

from mdr.properties.forms import PropertyForm
from mdr.properties.sheet import assess
from studies.answers.asking import Hidden, newly_hidden
from studies.answers.services import new_faults
from studies.answers.sources import sources_for
from studies.authoring import Authoring
from studies.page import StudyPage
from studies.sections.layout import Place
from studies.sections.links import version_url


class AnswersForm(PropertyForm):
    """`opened` has the design that the form was opened on, so that only its editor's changes are sent."""

    def __init__(self, data: Any, *, page: StudyPage, opened: Authoring, place: Place) -> None:
        self.opened = opened
        self.sources = sources_for(page.actor, page.study, opened.asked, place.branch.property_keys)
        super().__init__(
            data,
            catalogue=opened.asked,
            branches=[place.branch],
            stored=opened.values,
            sources=self.sources,
            live_url=version_url(page.version, "study-answers-live", place.key),
        )

    def clean(self) -> dict[str, Any]:
        before = assess(self.opened.asked, self.fields, stored=self.opened.values, sources=self.sources)
        for key, state in self.sheet.states.items():
            if state.fault and (key in self.entered or key in new_faults(before, self.sheet)):
                self.add_error(key, state.fault)
        return dict(self.sheet.changes)

    @cached_property
    def hidden(self) -> list[Hidden]:
        """The answers that saving would remove."""
        return newly_hidden(self.opened.asked, self.opened.layout, self.opened.values, self.sheet.changes)

    def updates(self) -> SafeString:
        return super().updates() + self.render(
            "studies/answers/hiding.html", {"form": self, "is_update": True}
        )
