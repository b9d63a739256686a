from datetime import UTC
from typing import Any, NoReturn

from django.db import models

from core.accounts.models import User
from core.audit.seals import seal


class ImmutableError(TypeError):
    def __init__(self) -> None:
        super().__init__("Signatures are never changed or removed.")


class SignatureQuerySet(models.QuerySet["Signature"]):
    def update(self, **kwargs: Any) -> NoReturn:
        raise ImmutableError

    def delete(self) -> NoReturn:
        raise ImmutableError

    def bulk_create(self, *args: Any, **kwargs: Any) -> NoReturn:
        raise ImmutableError


class Signature(models.Model):
    """Written by `core.signatures.signing.sign`. The row that was signed points here."""

    user = models.ForeignKey(User, models.PROTECT, related_name="+")
    # Both as they were at the time.
    printed_name = models.TextField()
    username = models.CharField(max_length=150)
    signed_at = models.DateTimeField()
    meaning = models.TextField()
    chain = models.CharField(max_length=100, help_text="The audit chain that records it.")
    subject = models.TextField(help_text="What was signed, in words.")
    binds = models.JSONField(help_text="The hashes and other facts of what was signed, by name.")
    seal = models.CharField(max_length=64, unique=True)

    objects = SignatureQuerySet.as_manager()

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return f"The signature of {self.username} on {self.subject}"

    def save(self, *args: Any, **kwargs: Any) -> None:
        if self.pk is not None:
            raise ImmutableError
        super().save(*args, **kwargs)

    def delete(self, *args: Any, **kwargs: Any) -> NoReturn:
        raise ImmutableError

    def due_seal(self) -> str:
        """Stored signatures depend on this layout: never change it."""
        return seal(
            "signature",
            self.user_id,
            self.printed_name,
            self.username,
            self.signed_at.astimezone(UTC).isoformat(timespec="microseconds"),
            self.meaning,
            self.chain,
            self.subject,
            self.binds,
        )

    @property
    def is_intact(self) -> bool:
        return self.seal == self.due_seal()
