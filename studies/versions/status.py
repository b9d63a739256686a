"""Where a version stands, and the next step for one person."""

from dataclasses import dataclass
from functools import cached_property

from core.accounts.actors import Actor
from core.models import User
from studies.authoring import Authoring
from studies.models import ProtocolVersion, Review, State
from studies.versions.models import Outcome
from studies.versions.obstacles import Obstacle, obstacles
from studies.versions.people import OWN_SUBMISSION, approvers, is_approver


@dataclass(frozen=True)
class Status:
    actor: Actor
    authoring: Authoring

    @property
    def version(self) -> ProtocolVersion:
        return self.authoring.version

    @cached_property
    def review(self) -> Review | None:
        """The latest."""
        return self.version.reviews.select_related("submitted_by", "ended_by", "signature").last()

    @cached_property
    def rejection(self) -> Review | None:
        """The latest, which a withdrawal since then does not hide."""
        return self.version.reviews.filter(outcome=Outcome.REJECTED).select_related("ended_by").last()

    @cached_property
    def obstacles(self) -> list[Obstacle]:
        return obstacles(self.authoring) if self.version.is_editable else []

    @property
    def open_sections(self) -> list[Obstacle]:
        return [obstacle for obstacle in self.obstacles if obstacle.open_section]

    @property
    def faults(self) -> list[Obstacle]:
        return [obstacle for obstacle in self.obstacles if not obstacle.open_section]

    @cached_property
    def approvers(self) -> list[User]:
        """Those who may decide on the waiting submission, or could on one that the actor made."""
        submitter = self.review.submitted_by if self.review and self.is_waiting else self.actor
        return approvers(self.version.study, submitter)

    @property
    def is_waiting(self) -> bool:
        return bool(self.version.state == State.UNDER_REVIEW)

    @property
    def may_decide(self) -> bool:
        return self.is_waiting and self.actor in self.approvers

    @property
    def why_not_decide(self) -> str:
        """For those who might expect to."""
        if not self.is_waiting or self.may_decide:
            return ""
        if is_approver(self.actor, self.version.study):
            return OWN_SUBMISSION
        return "An administrator signs only with the role of approver." if self.actor.is_administrator else ""

    @cached_property
    def later(self) -> list[ProtocolVersion]:
        """The versions after this one, newest first."""
        own = (self.version.major, self.version.minor)
        return [each for each in self.version.study.versions if (each.major, each.minor) > own]

    @property
    def replaced_by(self) -> ProtocolVersion | None:
        return next((each for each in self.later if each.state == State.APPROVED), None)
