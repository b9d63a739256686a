from django.db import models

from core.models import User

LONGEST_COMMENT = 5_000


class Thread(models.Model):
    """A talk about one section. It stands beside the design, so no lock, snapshot or signature holds it."""

    version = models.ForeignKey("studies.ProtocolVersion", models.PROTECT, related_name="threads")
    section = models.CharField(max_length=200)
    # As it read when the thread began: a move to other standards may take the section away.
    section_title = models.TextField()
    started_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    resolved_by = models.ForeignKey(User, models.PROTECT, null=True, blank=True, related_name="+")
    resolved_at = models.DateTimeField(null=True, blank=True)

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return f"Thread on “{self.section_title}”"

    @property
    def is_resolved(self) -> bool:
        return self.resolved_at is not None


class ThreadComment(models.Model):
    """Written once and never changed."""

    thread = models.ForeignKey(Thread, models.CASCADE, related_name="comments")
    author = models.ForeignKey(User, models.PROTECT, related_name="+")
    text = models.TextField()
    created_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return f"Comment by {self.author}"
