from django.db import models

from core.models import Signature, User
from studies.store.models import StoredNode


class Outcome(models.TextChoices):
    WAITING = "waiting"
    WITHDRAWN = "withdrawn"
    REJECTED = "rejected"
    APPROVED = "approved"


class Review(models.Model):
    """One submission of a version, and what became of it."""

    version = models.ForeignKey("studies.ProtocolVersion", models.PROTECT, related_name="reviews")
    design = models.ForeignKey(StoredNode, models.PROTECT, related_name="+")
    # Either person is blank for the server's operator.
    submitted_by = models.ForeignKey(User, models.PROTECT, null=True, blank=True, related_name="+")
    submitted_at = models.DateTimeField(auto_now_add=True)
    note = models.TextField(blank=True)
    outcome = models.CharField(max_length=20, choices=Outcome.choices, default=Outcome.WAITING)
    ended_by = models.ForeignKey(User, models.PROTECT, null=True, blank=True, related_name="+")
    ended_at = models.DateTimeField(null=True, blank=True)
    reason = models.TextField(blank=True)
    # The titles of the sections that a rejection opened, as they were then.
    opened = models.JSONField(default=list, blank=True)
    signature = models.OneToOneField(Signature, models.PROTECT, null=True, blank=True, related_name="+")

    class Meta:
        ordering = ["id"]
        constraints = [
            models.UniqueConstraint(
                fields=["version"],
                condition=models.Q(outcome__in=["waiting", "approved"]),
                name="one_review_waiting_or_approved",
            )
        ]

    def __str__(self) -> str:
        return f"Review of {self.version}"
