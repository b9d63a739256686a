from django.db import models
from django.db.models import Exists, Q
from django.db.models.functions import Lower
from simple_history.models import HistoricalRecords

from core.models import Organisation, User

NUMBER_LENGTH = 60
TITLE_LENGTH = 1000
VALUE_LENGTH = 200
AREA = "therapeutic_area"


class StudyAttribute(models.Model):
    """An index of the attributes that a study's design holds, for lists and for area limits."""

    study = models.ForeignKey("studies.Study", models.CASCADE, related_name="attributes")
    name = models.CharField(max_length=40)
    value = models.TextField()
    label = models.TextField()

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return self.label


class AreaLimit(models.Model):
    """One therapeutic area that a user may work in. A user with none may work in all."""

    user = models.ForeignKey(User, models.CASCADE, related_name="area_limits")
    # The identifier of a library item.
    area = models.CharField(max_length=VALUE_LENGTH)

    class Meta:
        ordering = ["area"]
        constraints = [models.UniqueConstraint(fields=["user", "area"], name="area_limit_unique")]

    def __str__(self) -> str:
        return self.area


def in_areas_of(user: User, study: str) -> Q:
    """That the study at this lookup is one that the user's limit allows."""
    if user.is_administrator:
        return Q()
    limits = AreaLimit.objects.filter(user=user)
    shared = StudyAttribute.objects.filter(name=AREA, value__in=limits.values("area"))
    return Q(~Exists(limits)) | Q(**{f"{study}__in": shared.values("study")})


class AuthorisedStudy(models.Model):
    """A protocol number that is kept for a study, with the attributes that the study must have."""

    organisation = models.ForeignKey(Organisation, models.PROTECT, related_name="+")
    number = models.CharField("protocol number", max_length=NUMBER_LENGTH)
    title = models.CharField(max_length=TITLE_LENGTH, blank=True, help_text="A proposal for the designer.")
    programme = models.CharField(max_length=VALUE_LENGTH, blank=True)
    compound = models.CharField(max_length=VALUE_LENGTH, blank=True)
    therapeutic_area = models.CharField(max_length=VALUE_LENGTH, blank=True)
    indication = models.CharField(max_length=VALUE_LENGTH, blank=True)
    study_type = models.CharField(max_length=VALUE_LENGTH, blank=True)
    phase = models.CharField(max_length=VALUE_LENGTH, blank=True)
    participant_type = models.CharField(max_length=VALUE_LENGTH, blank=True)
    study = models.OneToOneField(
        "studies.Study", models.PROTECT, null=True, blank=True, related_name="authorisation"
    )

    history = HistoricalRecords()

    class Meta:
        ordering = ["number"]
        verbose_name_plural = "authorised studies"
        constraints = [
            models.UniqueConstraint(
                Lower("number"),
                name="authorised_number_unique_in_any_case",
                violation_error_message="That protocol number is already on the list.",
            )
        ]

    def __str__(self) -> str:
        return self.number


class CurrentStudy(models.Model):
    """The study whose page a user opened last."""

    user = models.OneToOneField(User, models.CASCADE, related_name="+")
    study = models.ForeignKey("studies.Study", models.CASCADE, related_name="current_for")

    def __str__(self) -> str:
        return str(self.study)
