"""What is put before an approver."""

from dataclasses import dataclass
from functools import cached_property

from core.audit.changes import Change
from studies.authoring import Authoring
from studies.comments.threads import thread_url, threads_of
from studies.design.wording import audit_changes
from studies.models import Thread
from studies.sections.links import section_url
from studies.sections.standing import Standing, standings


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
    def changes(self) -> list[Change]:
        base = self.authoring.version.based_on
        return list(audit_changes(base.design().completed(), self.authoring.design)) if base else []
