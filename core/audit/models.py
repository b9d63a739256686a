from collections.abc import Collection
from typing import Any, NoReturn

from django.db import models

from core.accounts.actors import Actor
from core.accounts.models import User
from core.audit.chains import readable_chains
from core.audit.changes import Change, Tag


class AppendOnlyError(TypeError):
    def __init__(self) -> None:
        super().__init__("Audit entries are never changed or removed.")


class AuditEntryQuerySet(models.QuerySet["AuditEntry"]):
    def visible_to(self, actor: Actor) -> "AuditEntryQuerySet":
        return self.filter(chain__in=list(readable_chains(actor)))

    def update(self, **kwargs: Any) -> NoReturn:
        raise AppendOnlyError

    def delete(self) -> NoReturn:
        raise AppendOnlyError

    def bulk_create(self, *args: Any, **kwargs: Any) -> NoReturn:
        raise AppendOnlyError


class AuditEntry(models.Model):
    """Written by `core.audit.trail.record`. Show its values only through `changes_seen_with`."""

    chain = models.CharField(max_length=100)
    number = models.PositiveBigIntegerField(help_text="The entry's place in its chain, from 1.")
    at = models.DateTimeField()
    user = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    actor = models.TextField(help_text="Who acted, as they were named at the time.")
    action = models.TextField()
    subject = models.TextField()
    changes = models.JSONField(default=list)
    reason = models.TextField(blank=True)
    # All the entry's words but its tagged values, so that a search cannot test a guess at those.
    searchable = models.TextField()
    seal = models.CharField(max_length=64)

    objects = AuditEntryQuerySet.as_manager()

    class Meta:
        ordering = ["-id"]
        verbose_name_plural = "audit entries"
        constraints = [models.UniqueConstraint(fields=["chain", "number"], name="one_entry_at_each_place")]

    def __str__(self) -> str:
        return f"Entry {self.number} of {self.chain}"

    def save(self, *args: Any, **kwargs: Any) -> None:
        if self.pk is not None:
            raise AppendOnlyError
        super().save(*args, **kwargs)

    def delete(self, *args: Any, **kwargs: Any) -> NoReturn:
        raise AppendOnlyError

    def changes_seen_with(self, tags: Collection[Tag]) -> list[Change]:
        return [
            Change(item["field"], item["old"], item["new"], item["tag"] and Tag(item["tag"])).seen_with(tags)
            for item in self.changes
        ]


class ChainHead(models.Model):
    """Where a chain ends. Writers queue on this row, and its seal shows when a tail has been cut off."""

    chain = models.CharField(max_length=100, primary_key=True)
    number = models.PositiveBigIntegerField(default=0)
    last_seal = models.CharField(max_length=64, blank=True)
    seal = models.CharField(max_length=64)

    def __str__(self) -> str:
        return f"{self.chain} {self.number} {self.last_seal}"
