"""CDISC's releases of controlled terminology. Each is kept whole, and never changes."""

from django.db import models

from core.models import Organisation


class Release(models.Model):
    organisation = models.ForeignKey(Organisation, models.PROTECT, related_name="+")
    package = models.CharField(max_length=60)
    date = models.DateField()

    class Meta:
        ordering = ["package", "-date"]
        constraints = [
            models.UniqueConstraint(fields=["organisation", "package", "date"], name="release_unique")
        ]

    def __str__(self) -> str:
        return f"{self.package} {self.date}"
