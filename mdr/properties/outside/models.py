from urllib.parse import urlsplit

from django.core.exceptions import ValidationError
from django.core.validators import RegexValidator, URLValidator
from django.db import models

from core.models import Organisation, User

PATH_HELP = "Names joined by dots, such as {}."


class OutsideListQuerySet(models.QuerySet["OutsideList"]):
    def visible_to(self, user: User) -> "OutsideListQuerySet":
        """Others see a list's name and its choices, through their library, and never its address."""
        return self if user.is_administrator else self.none()


class OutsideList(models.Model):
    """Where a service gives a list as JSON, and its last good answer."""

    name = models.CharField(max_length=200, help_text="Curators pick the list by this name.")
    organisation = models.ForeignKey(
        Organisation,
        models.PROTECT,
        related_name="+",
        help_text="Its properties may use the list. Every sponsor may use the enterprise's.",
    )
    url = models.CharField("URL", max_length=2_000, validators=[URLValidator(schemes=["http", "https"])])
    list_path = models.CharField(
        "where the list is",
        max_length=200,
        blank=True,
        help_text=PATH_HELP.format("data.items") + " Leave this empty if the answer itself is the list.",
    )
    value_path = models.CharField(
        "where each entry's value is",
        max_length=200,
        blank=True,
        help_text=PATH_HELP.format("code") + " Leave this empty if the entries are plain texts.",
    )
    label_path = models.CharField(
        "where each entry's label is",
        max_length=200,
        blank=True,
        help_text=PATH_HELP.format("name.en") + " Leave this empty to show the value.",
    )
    secret_header = models.CharField(
        max_length=100,
        blank=True,
        validators=[RegexValidator(r"\A[A-Za-z0-9_-]+\Z", "Use letters, digits and hyphens.")],
        help_text="The name of the header that carries the secret, such as Authorization.",
    )
    # What is not editable stays out of forms and out of the audit trail.
    secret = models.TextField(blank=True, editable=False)
    # Pairs of a value and its label.
    entries = models.JSONField(default=list, blank=True, editable=False)
    read_at = models.DateTimeField("last read", null=True, blank=True, editable=False)
    tried_at = models.DateTimeField("last tried", null=True, blank=True, editable=False)
    # Why the last try failed, if it did.
    failure = models.TextField(blank=True, editable=False)

    objects = OutsideListQuerySet.as_manager()

    class Meta:
        ordering = ["name", "id"]
        constraints = [models.UniqueConstraint(fields=["organisation", "name"], name="outside_list_unique")]

    def __str__(self) -> str:
        return self.name

    @property
    def entry_count(self) -> int:
        return len(self.entries)

    def clean(self) -> None:
        try:
            address = urlsplit(self.url)
            is_usable = address.username is None and address.port != 0
        except ValueError:
            raise ValidationError({"url": "Enter a valid URL."}) from None
        if not is_usable:
            raise ValidationError({"url": "Give no name or password in the URL. Use the secret header."})
