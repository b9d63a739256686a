"""CDISC's releases of controlled terminology. Each is kept whole, and never changes."""

from django.db import models
from django.utils import timezone

from core.audit.seals import seal
from core.models import Organisation, User
from mdr.terminology.published import split_synonyms


class Release(models.Model):
    organisation = models.ForeignKey(Organisation, models.PROTECT, related_name="+")
    package = models.CharField(max_length=60)
    date = models.DateField()
    loaded_at = models.DateTimeField(default=timezone.now)
    list_count = models.PositiveIntegerField(default=0)
    term_count = models.PositiveIntegerField(default=0)
    # Under the audit key, so that `eztrial verify` finds any later change.
    seal = models.CharField(max_length=64, blank=True)

    class Meta:
        ordering = ["package", "-date"]
        constraints = [
            models.UniqueConstraint(fields=["organisation", "package", "date"], name="release_unique")
        ]

    def __str__(self) -> str:
        return f"{self.package} {self.date}"

    def seal_over(self, digest: str) -> str:
        return seal("terminology release", self.organisation_id, self.package, self.date.isoformat(), digest)


class Entry(models.Model):
    """What CDISC says of lists and terms alike."""

    # Its place in the release or in its list, from 0.
    position = models.IntegerField()
    code = models.TextField()
    submission_value = models.TextField()
    synonyms = models.TextField()
    definition = models.TextField()
    preferred_term = models.TextField()

    class Meta:
        abstract = True

    @property
    def synonym_list(self) -> tuple[str, ...]:
        return split_synonyms(self.synonyms)


class CdiscList(Entry):
    release = models.ForeignKey(Release, models.CASCADE, related_name="lists")
    name = models.TextField()
    # Yes or No; NA or blank where CDISC does not say.
    extensible = models.CharField(max_length=3, blank=True)
    term_count = models.PositiveIntegerField()

    class Meta:
        ordering = ["position"]
        constraints = [models.UniqueConstraint(fields=["code", "release"], name="cdisc_list_unique")]

    def __str__(self) -> str:
        return f"{self.name} ({self.code})"

    @property
    def is_extensible(self) -> bool:
        return self.extensible == "Yes"


class CdiscTerm(Entry):
    # The constraint's index is the only one: it grows at its end, which keeps loading quick.
    code_list = models.ForeignKey(CdiscList, models.CASCADE, related_name="terms", db_index=False)

    class Meta:
        ordering = ["position"]
        constraints = [models.UniqueConstraint(fields=["code_list", "position"], name="cdisc_term_unique")]

    def __str__(self) -> str:
        return f"{self.submission_value} ({self.code})"


class SearchText(models.Model):
    """A line for each of a release's terms, in their order, as `mdr.terminology.matching` reads it."""

    release = models.OneToOneField(Release, models.CASCADE, primary_key=True, related_name="+")
    text = models.TextField()

    def __str__(self) -> str:
        return f"Search text of {self.release}"


class DeclinedChange(models.Model):
    """That a curator keeps an item as it is. It holds for later releases that bring the same change."""

    organisation = models.ForeignKey(Organisation, models.PROTECT, related_name="+")
    # The id of an `Effect`.
    effect = models.CharField(max_length=32)
    reason = models.TextField(max_length=5_000)
    # Blank for the server's operator.
    declined_by = models.ForeignKey(User, models.PROTECT, null=True, blank=True, related_name="+")
    declined_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["organisation", "effect"], name="declined_once")]

    def __str__(self) -> str:
        return f"Declined change {self.effect}"
