from django.db import models
from simple_history.models import HistoricalRecords

from core.models import User


class SectionLock(models.Model):
    """While this row exists, the section takes no change."""

    version = models.ForeignKey("studies.ProtocolVersion", models.PROTECT, related_name="locks")
    section = models.CharField(max_length=200)
    # Blank for the server's operator.
    locked_by = models.ForeignKey(User, models.PROTECT, null=True, blank=True, related_name="+")
    locked_at = models.DateTimeField()

    history = HistoricalRecords()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["version", "section"], name="section_locked_once")]

    def __str__(self) -> str:
        return f"Lock on {self.section}"
