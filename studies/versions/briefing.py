"""What is put before an approver."""

from dataclasses import dataclass
from functools import cached_property

from studies.authoring import Authoring
from studies.comments.threads import thread_url, threads_of
from studies.comparing.comparison import Comparison, SectionChanges
from studies.comparing.rows import Row
from studies.comparing.sides import side_of
from studies.models import Kind, Thread
from studies.sections.links import section_url
from studies.sections.standing import Standing, standings
from studies.versions.corrections import changes_a_figure


@dataclass(frozen=True)
class Briefing:
    authoring: Authoring

    @cached_property
    def sections(self) -> list[tuple[Standing, str]]:
        version = self.authoring.version
        return [(each, section_url(version, each.place)) for each in standings(self.authoring).values()]

    @cached_property
    def open_threads(self) -> list[tuple[Thread, str]]:
        threads = threads_of(self.authoring.version).filter(resolved_at=None)
        return [(thread, thread_url(self.authoring, thread)) for thread in threads]

    @cached_property
    def changes(self) -> list[SectionChanges]:
        """Since the approved version that this one follows."""
        version = self.authoring.version
        return Comparison(side_of(version.based_on), side_of(version)).sections if version.based_on else []

    @property
    def changed_figures(self) -> list[Row]:
        """In a minor version, the changes that are least likely to be mere corrections."""
        if self.authoring.version.kind != Kind.MINOR:
            return []
        return [row for section in self.changes for row in section.rows if changes_a_figure(row.old, row.new)]
