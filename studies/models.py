from typing import Any

from django.core.validators import RegexValidator
from django.db import models
from django.db.models.functions import Lower
from django.urls import reverse
from django.utils import timezone
from django_fsm import ConcurrentTransitionMixin, FSMField, FSMModelMixin, transition
from guardian.models import UserObjectPermissionBase
from simple_history.models import HistoricalRecords

from core.accounts.actors import Actor
from core.models import Organisation, User
from mdr.models import Collection
from studies.comments.models import Thread, ThreadComment
from studies.design.tree import DesignTree
from studies.roles import READING, ROLES_THAT_MAY, Ability, Role
from studies.search.models import IndexedVersion, Passage
from studies.sections.models import SectionLock
from studies.starting.models import NUMBER_LENGTH, in_areas_of
from studies.store import storage
from studies.store.models import StoredNode
from studies.versions.models import Review

__all__ = [
    "NUMBER_LENGTH",
    "Design",
    "Edit",
    "IndexedVersion",
    "Kind",
    "LibraryUse",
    "Passage",
    "Protocol",
    "ProtocolVersion",
    "Review",
    "SectionLock",
    "State",
    "StoredNode",
    "Study",
    "StudyRole",
    "Thread",
    "ThreadComment",
]

CHAIN_PREFIX = "study:"


class StudyQuerySet(models.QuerySet["Study"]):
    def visible_to(self, actor: Actor) -> "StudyQuerySet":
        return self.allowing(actor, Ability.VIEW)

    def allowing(self, actor: Actor, ability: Ability) -> "StudyQuerySet":
        if not actor.is_active:
            return self.none()
        if actor.is_administrator or not isinstance(actor, User):
            return self if ability in READING else self.filter(is_disabled=False)
        roles = StudyRole.rows.held_by(actor).filter(permission__codename__in=ROLES_THAT_MAY[ability])
        return self.filter(pk__in=roles.values("content_object"))

    def within_areas_of(self, actor: Actor) -> "StudyQuerySet":
        """For counts of studies in which the actor has no role."""
        return self.filter(in_areas_of(actor, "pk")) if isinstance(actor, User) else self

    def with_newest_version(self) -> "StudyQuerySet":
        """Adds what lists show of each study's newest version."""
        newest = ProtocolVersion.objects.filter(protocol__study=models.OuterRef("pk"))[:1]
        names = ("title", "phase", "state", "major", "minor", "changed_at")
        return self.annotate(**{name: models.Subquery(newest.values(name)) for name in names})


class Study(models.Model):
    number = models.CharField(
        "protocol number",
        max_length=NUMBER_LENGTH,
        validators=[RegexValidator(r"\A\S+( \S+)*\Z", "Use one line, with single spaces at most.")],
    )
    organisation = models.ForeignKey(Organisation, models.PROTECT, related_name="studies")
    effective_date = models.DateField(
        default=timezone.localdate, help_text="It decides which standards collection the study starts on."
    )
    is_synthetic = models.BooleanField("synthetic", default=False, help_text="Made up, for demonstration.")
    # The names of the attributes that were chosen at the start. See `studies.starting.fixed`.
    chosen = models.JSONField(default=list, editable=False)
    is_disabled = models.BooleanField(
        "disabled", default=False, help_text="Its team no longer sees it, and nobody can change it."
    )
    disabled_reason = models.TextField("why it is disabled", blank=True)
    created_at = models.DateTimeField(auto_now_add=True)

    history = HistoricalRecords()
    objects = StudyQuerySet.as_manager()

    class Meta:
        ordering = ["number"]
        verbose_name_plural = "studies"
        permissions = tuple(Role.choices)
        constraints = [
            models.UniqueConstraint(
                Lower("number"),
                name="protocol_number_unique_in_any_case",
                violation_error_message="That protocol number is taken.",
            )
        ]

    def __str__(self) -> str:
        return self.number

    def get_absolute_url(self) -> str:
        return reverse("study-detail", args=[self.pk])

    @property
    def chain(self) -> str:
        """The key of the study's audit chain."""
        return f"{CHAIN_PREFIX}{self.pk}"

    @property
    def labels(self) -> dict[str, str]:
        """Its attributes in words, by name."""
        held = list(self.attributes.all())
        return {row.name: ", ".join(each.label for each in held if each.name == row.name) for row in held}

    @property
    def has_approval(self) -> bool:
        return self.versions.filter(state=State.APPROVED).exists()

    @property
    def versions(self) -> "VersionQuerySet":
        """Newest first."""
        return ProtocolVersion.objects.filter(protocol__study=self).select_related("protocol__study")


class StudyRoleQuerySet(models.QuerySet["StudyRole"]):
    def held_by(self, user: User) -> "StudyRoleQuerySet":
        """A role counts only in an enabled study, of its holder's organisations and therapeutic areas."""
        return self.filter(
            in_areas_of(user, "content_object"),
            user=user,
            content_object__organisation__members=user,
            content_object__is_disabled=False,
        )

    def visible_to(self, actor: Actor) -> "StudyRoleQuerySet":
        return self.filter(content_object__in=Study.objects.visible_to(actor))


class StudyRole(UserObjectPermissionBase):
    """guardian's record that a user holds a role, which is a permission of `Study`, in one study."""

    content_object = models.ForeignKey(Study, models.CASCADE, related_name="roles", verbose_name="study")

    history = HistoricalRecords()
    # `objects` is guardian's manager.
    rows = StudyRoleQuerySet.as_manager()

    class Meta(UserObjectPermissionBase.Meta):
        abstract = False
        verbose_name = "role"

    def __str__(self) -> str:
        return f"{self.role.label} of {self.content_object}: {self.user}"

    @property
    def role(self) -> Role:
        return Role(self.permission.codename)


class Protocol(models.Model):
    """The study's plan, through all its versions."""

    study = models.OneToOneField(Study, models.PROTECT, related_name="protocol")

    history = HistoricalRecords()

    def __str__(self) -> str:
        return str(self.study)


class State(models.TextChoices):
    IN_PROGRESS = "in_progress", "In Progress"
    READY_FOR_REVIEW = "ready_for_review", "Ready for Review"
    UNDER_REVIEW = "under_review", "Under Review"
    APPROVED = "approved", "Approved"


class Kind(models.TextChoices):
    ORIGINAL = "original", "Original protocol"
    AMENDMENT = "amendment", "Amendment"
    MINOR = "minor", "Minor version"


class VersionQuerySet(models.QuerySet["ProtocolVersion"]):
    def visible_to(self, actor: Actor) -> "VersionQuerySet":
        return self.filter(protocol__study__in=Study.objects.visible_to(actor))

    def numbered(self, number: str) -> "VersionQuerySet":
        major, _, minor = number.partition(".")
        if not all(part.isdecimal() and len(part) < 5 for part in (major, minor or "0")):
            return self.none()
        return self.filter(major=int(major), minor=int(minor or 0))


class KeptVersions(models.Manager["ProtocolVersion"]):
    def get_queryset(self) -> models.QuerySet["ProtocolVersion"]:
        return super().get_queryset().filter(discarded_at=None)


VersionManager = KeptVersions.from_queryset(VersionQuerySet)


class ProtocolVersion(ConcurrentTransitionMixin, FSMModelMixin, models.Model):
    protocol = models.ForeignKey(Protocol, models.PROTECT, related_name="versions")
    major = models.PositiveSmallIntegerField(default=1)
    minor = models.PositiveSmallIntegerField(default=0)
    state = FSMField(choices=State.choices, default=State.IN_PROGRESS, protected=True)
    # Blank where the library had no collection on the study's effective date.
    collection = models.ForeignKey(Collection, models.PROTECT, null=True, blank=True, related_name="+")
    # Copied from the design at each edit, so that lists can search and sort without opening designs.
    title = models.TextField(blank=True, editable=False)
    phase = models.TextField(blank=True, editable=False)
    changed_at = models.DateTimeField(auto_now_add=True)
    started_at = models.DateTimeField(auto_now_add=True)
    # These three are blank for a study's first version.
    based_on = models.ForeignKey("self", models.PROTECT, null=True, blank=True, related_name="+")
    reason = models.TextField(blank=True)
    started_by = models.ForeignKey(User, models.PROTECT, null=True, blank=True, related_name="+")
    discarded_at = models.DateTimeField(null=True, blank=True)
    discarded_by = models.ForeignKey(User, models.PROTECT, null=True, blank=True, related_name="+")
    discard_reason = models.TextField(blank=True)

    history = HistoricalRecords(excluded_fields=["title", "phase", "changed_at"])
    # Leaves out discarded drafts, whose numbers are used again.
    objects = VersionManager()
    with_discarded = VersionQuerySet.as_manager()

    class Meta:
        ordering = ["-major", "-minor"]
        constraints = [
            models.UniqueConstraint(
                fields=["protocol", "major", "minor"],
                condition=models.Q(discarded_at=None),
                name="version_unique",
            ),
            models.UniqueConstraint(
                fields=["based_on"], condition=models.Q(discarded_at=None), name="one_version_follows_each"
            ),
        ]

    def __str__(self) -> str:
        return f"{self.study} version {self.number}"

    def get_absolute_url(self) -> str:
        return reverse("study-overview", kwargs=self.url_arguments)

    @property
    def url_arguments(self) -> dict[str, Any]:
        return {"study": self.protocol.study_id, "number": self.number}

    @property
    def study(self) -> Study:
        return self.protocol.study

    @property
    def number(self) -> str:
        return f"{self.major}.{self.minor}"

    @property
    def kind(self) -> Kind:
        if self.minor:
            return Kind.MINOR
        return Kind.AMENDMENT if self.major > 1 else Kind.ORIGINAL

    @property
    def is_editable(self) -> bool:
        """Once it is ready for review, only its informational sections can still be open."""
        return self.state in (State.IN_PROGRESS, State.READY_FOR_REVIEW)

    def approved_before(self) -> list["ProtocolVersion"]:
        """The oldest first."""
        approved = self.protocol.versions.filter(state=State.APPROVED).order_by("major", "minor")
        return [each for each in approved if (each.major, each.minor) < (self.major, self.minor)]

    @transition(state, State.IN_PROGRESS, State.READY_FOR_REVIEW)
    def become_ready(self) -> None:
        """Every section that approval needs is locked."""

    @transition(state, State.READY_FOR_REVIEW, State.IN_PROGRESS)
    def reopen(self) -> None:
        """A section that approval needs is open again."""

    @transition(state, State.READY_FOR_REVIEW, State.UNDER_REVIEW)
    def submit(self) -> None:
        """It is frozen from here on."""

    @transition(state, State.UNDER_REVIEW, State.READY_FOR_REVIEW)
    def withdraw(self) -> None:
        """Its designers take it back."""

    @transition(state, State.UNDER_REVIEW, State.READY_FOR_REVIEW)
    def reject(self) -> None:
        """An approver sends it back."""

    @transition(state, State.UNDER_REVIEW, State.APPROVED)
    def approve(self) -> None:
        """No transition leads out of this state."""

    def design(self) -> DesignTree:
        """The working design as it is now."""
        return self.designs.get(name=Design.WORKING).tree()


class Design(models.Model):
    """A pointer into the design store: a version's working design, or a named snapshot of it."""

    WORKING = ""
    # Under this name, each audit entry that changes a design gives its hash.
    HASH_FIELD = "Design hash"

    version = models.ForeignKey(ProtocolVersion, models.PROTECT, related_name="designs")
    name = models.CharField(max_length=200, blank=True)
    root = models.ForeignKey(StoredNode, models.PROTECT, related_name="+")
    # Of a snapshot: who took it, blank for the operator, and the collection that its version then stood on.
    taken_by = models.ForeignKey(User, models.PROTECT, null=True, blank=True, related_name="+")
    collection = models.ForeignKey(Collection, models.PROTECT, null=True, blank=True, related_name="+")
    created_at = models.DateTimeField(auto_now_add=True)

    history = HistoricalRecords()

    class Meta:
        ordering = ["id"]
        constraints = [models.UniqueConstraint(fields=["version", "name"], name="design_name_unique")]

    def __str__(self) -> str:
        return self.name or "Working design"

    def tree(self) -> DesignTree:
        tree = storage.load(self.root_id)
        assert isinstance(tree, DesignTree)
        return tree


class Edit(models.Model):
    """One person's change of a working design, so that they can undo it."""

    version = models.ForeignKey(ProtocolVersion, models.PROTECT, related_name="edits")
    user = models.ForeignKey(User, models.PROTECT, related_name="+")
    action = models.TextField()
    before = models.ForeignKey(StoredNode, models.PROTECT, related_name="+")
    after = models.ForeignKey(StoredNode, models.PROTECT, related_name="+")
    made_at = models.DateTimeField(auto_now_add=True)
    is_undone = models.BooleanField(default=False)

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return self.action


class LibraryUse(models.Model):
    """An index of the library items and terms that each version's working design names."""

    version = models.ForeignKey(ProtocolVersion, models.CASCADE, related_name="library_uses")
    kind = models.CharField(max_length=40)
    identifier = models.TextField()

    class Meta:
        indexes = [models.Index(fields=["identifier", "kind"], name="library_use_target")]

    def __str__(self) -> str:
        return f"Use of {self.kind} {self.identifier}"
