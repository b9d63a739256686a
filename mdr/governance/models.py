"""Items and their versions, the change requests that release them, and the collections that bundle them."""

import hashlib
import json
from collections.abc import Iterable
from functools import cached_property
from typing import Any

from django.db import models
from django.db.models import Q
from django.urls import reverse
from django_fsm import ConcurrentTransitionMixin, FSMField, FSMModelMixin, transition
from simple_history.models import HistoricalRecords

from core.audit.seals import seal
from core.models import Organisation, User
from core.text import folded
from mdr.content.catalogue import describe
from mdr.content.fields import all_parts
from mdr.content.kinds import kinds
from mdr.content.parsing import revive
from mdr.content.parts import Content, Key
from mdr.terminology.models import Release


class State(models.TextChoices):
    DRAFT = "draft"
    IN_REVIEW = "in_review", "In review"
    RELEASED = "released"
    RETIRED = "retired"


class RequestState(models.TextChoices):
    DRAFT = "draft"
    IN_REVIEW = "in_review", "In review"
    RELEASED = "released"
    WITHDRAWN = "withdrawn"


OPEN = [State.DRAFT.value, State.IN_REVIEW.value]


class Item(models.Model):
    organisation = models.ForeignKey(Organisation, models.PROTECT, related_name="+")
    kind = models.CharField(max_length=40)
    identifier = models.CharField(max_length=80)

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["kind", "identifier", "organisation"], name="item_unique")
        ]

    def __str__(self) -> str:
        return describe(self.key)

    @property
    def key(self) -> Key:
        return Key(self.kind, self.identifier)

    @property
    def content_class(self) -> type[Content]:
        return kinds()[self.kind]


class ChangeRequest(ConcurrentTransitionMixin, FSMModelMixin, models.Model):
    organisation = models.ForeignKey(Organisation, models.PROTECT, related_name="+")
    title = models.CharField(max_length=200)
    reason = models.TextField(max_length=5_000)
    # Blank for the server's operator.
    author = models.ForeignKey(User, models.PROTECT, null=True, blank=True, related_name="+")
    state = FSMField(choices=RequestState.choices, default=RequestState.DRAFT.value, protected=True)
    # Counts the submissions, so that a reviewer releases the one that they read.
    submission = models.PositiveIntegerField(default=0, editable=False)
    created_at = models.DateTimeField(auto_now_add=True)
    # Where an item that a study offered came from. Its author follows the request there.
    origin_url = models.TextField(blank=True, editable=False)
    released_by = models.ForeignKey(User, models.PROTECT, null=True, blank=True, related_name="+")
    released_at = models.DateTimeField(null=True, blank=True)
    retirements: "models.ManyToManyField[ItemVersion, Any]" = models.ManyToManyField(
        "ItemVersion", blank=True, related_name="retired_by"
    )

    history = HistoricalRecords()

    class Meta:
        ordering = ["-id"]

    def __str__(self) -> str:
        return f"“{self.title}”"

    def get_absolute_url(self) -> str:
        return reverse("library-request", args=[self.organisation_id, self.pk])

    @transition(state, source="draft", target="in_review")
    def submit(self) -> None:
        self.submission += 1

    @transition(state, source="in_review", target="draft")
    def send_back(self) -> None:
        pass

    @transition(state, source="in_review", target="released")
    def release(self) -> None:
        pass

    @transition(state, source=OPEN, target="withdrawn")
    def withdraw(self) -> None:
        pass


class Comment(models.Model):
    request = models.ForeignKey(ChangeRequest, models.CASCADE, related_name="comments")
    author = models.ForeignKey(User, models.PROTECT, null=True, blank=True, related_name="+")
    text = models.TextField(max_length=5_000)
    created_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return f"on {self.request}"


class ItemVersionQuerySet(models.QuerySet["ItemVersion"]):
    def of(self, key: Key) -> "ItemVersionQuerySet":
        return self.filter(item__kind=key.kind, item__identifier=key.identifier)

    def matching(self, text: str) -> "ItemVersionQuerySet":
        return self.filter(*(Q(searchable__contains=word) for word in folded(text).split()[:20]))

    def referring_to(self, key: Key) -> "ItemVersionQuerySet":
        return self.filter(links__kind=key.kind, links__identifier=key.identifier)


class ItemVersion(FSMModelMixin, models.Model):
    """Releasing a version retires the one before it. Collections go on holding a retired version."""

    item = models.ForeignKey(Item, models.CASCADE, related_name="versions")
    number = models.PositiveIntegerField()
    state = FSMField(choices=State.choices, default=State.DRAFT.value, protected=True)
    request = models.ForeignKey(ChangeRequest, models.PROTECT, related_name="versions")
    format = models.PositiveSmallIntegerField()
    fields = models.JSONField()
    # These three follow from the fields.
    digest = models.CharField(max_length=64)
    name = models.TextField()
    searchable = models.TextField()
    # Set on release, under the audit key, so that `eztrial verify` finds any later change.
    seal = models.CharField(max_length=64, blank=True)

    objects = ItemVersionQuerySet.as_manager()

    class Meta:
        ordering = ["name", "item", "-number"]
        verbose_name = "library item"
        constraints = [
            models.UniqueConstraint(fields=["item", "number"], name="item_version_unique"),
            models.UniqueConstraint(fields=["item"], condition=Q(state__in=OPEN), name="one_open_version"),
            models.UniqueConstraint(fields=["item"], condition=Q(state="released"), name="one_released"),
        ]

    def __str__(self) -> str:
        return f"{describe(self.key, self.name)}, version {self.number}"

    @property
    def key(self) -> Key:
        return self.item.key

    @cached_property
    def content(self) -> Content:
        return revive(self.item.kind, self.format, self.fields)

    def fill(self, content: Content) -> None:
        if self.state != State.DRAFT:
            raise TypeError("Only a draft is ever changed.")
        words = (word for part in all_parts(content) for word in part.search_words())
        self.searchable = folded("\n".join(dict.fromkeys([self.item.identifier, content.name, *words])))
        self.content, self.fields, self.format = content, content.stored(), content.format_version
        self.name, self.digest = content.name, self.true_digest()

    def true_digest(self) -> str:
        stored = json.dumps([self.item.kind, self.format, self.fields], sort_keys=True)
        return hashlib.sha256(stored.encode()).hexdigest()

    def true_seal(self) -> str:
        return seal("library item", self.item.organisation_id, *self.key, self.number, self.digest)

    @transition(state, source="draft", target="in_review")
    def submit(self) -> None:
        pass

    @transition(state, source="in_review", target="draft")
    def send_back(self) -> None:
        pass

    @transition(state, source="in_review", target="released")
    def release(self) -> None:
        self.seal = self.true_seal()

    @transition(state, source="released", target="retired")
    def retire(self) -> None:
        pass


class Link(models.Model):
    """That a version refers to an item. It answers "where is this used?"."""

    version = models.ForeignKey(ItemVersion, models.CASCADE, related_name="links")
    kind = models.CharField(max_length=40)
    identifier = models.TextField()

    class Meta:
        indexes = [models.Index(fields=["identifier", "kind"], name="link_target")]

    def __str__(self) -> str:
        return f"Link to {self.kind} {self.identifier}"


class Collection(models.Model):
    """The released versions and the terminology that studies of a period use. It never changes."""

    organisation = models.ForeignKey(Organisation, models.PROTECT, related_name="+")
    name = models.CharField(max_length=200)
    description = models.TextField(max_length=5_000, blank=True)
    effective_date = models.DateField()
    published_at = models.DateTimeField(auto_now_add=True)
    versions = models.ManyToManyField(ItemVersion, related_name="collections", editable=False)
    releases = models.ManyToManyField(Release, related_name="collections", editable=False)
    seal = models.CharField(max_length=64, editable=False)

    class Meta:
        # Of two with one date, the later one corrects the earlier.
        ordering = ["-effective_date", "-id"]
        verbose_name = "standards collection"

    def __str__(self) -> str:
        return self.name

    def seal_over(self, versions: Iterable[Any], releases: Iterable[Any]) -> str:
        """Takes the ids of each."""
        when = self.effective_date.isoformat()
        return seal("collection", self.organisation_id, when, sorted(versions), sorted(releases))
