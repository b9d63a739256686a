import hashlib
from typing import Any, ClassVar

from django.contrib.auth.base_user import AbstractBaseUser, BaseUserManager
from django.contrib.auth.models import PermissionsMixin
from django.contrib.auth.validators import ASCIIUsernameValidator
from django.db import models
from django.db.models.functions import Lower
from simple_history.models import HistoricalRecords

UNTRACKED_USER_FIELDS = ["password", "last_login"]


class OrganisationQuerySet(models.QuerySet["Organisation"]):
    def visible_to(self, user: "User") -> "OrganisationQuerySet":
        return self if user.is_administrator else self.filter(members=user)


class Organisation(models.Model):
    """The enterprise, or a sponsor that it works for. Each study belongs to one."""

    name = models.CharField(max_length=200, unique=True)
    is_enterprise = models.BooleanField(
        "enterprise",
        default=False,
        editable=False,
        help_text="The one organisation whose standards all the others, its sponsors, also see.",
    )
    needs_authorisation = models.BooleanField(
        "only authorised studies",
        default=False,
        help_text="A study can be started only under a number from the list of authorised studies.",
    )

    history = HistoricalRecords()
    objects = OrganisationQuerySet.as_manager()

    class Meta:
        ordering = ["-is_enterprise", "name"]
        constraints = [
            models.UniqueConstraint(
                fields=["is_enterprise"], condition=models.Q(is_enterprise=True), name="one_enterprise"
            )
        ]

    def __str__(self) -> str:
        return self.name


class Institution(models.Model):
    """A hospital, clinic or company at which people work."""

    name = models.CharField(max_length=200, unique=True)
    address = models.TextField(blank=True)
    city = models.CharField(max_length=100, blank=True)
    country = models.CharField(max_length=100, blank=True)
    phone = models.CharField(max_length=40, blank=True)

    history = HistoricalRecords()

    class Meta:
        ordering = ["name"]

    def __str__(self) -> str:
        return self.name


class UserManager(BaseUserManager["User"]):
    def get_by_natural_key(self, username: str | None) -> "User":
        return self.get(username__iexact=username)

    def visible_to(self, user: "User") -> models.QuerySet["User"]:
        return self.all() if user.is_administrator else self.filter(pk=user.pk)


class User(AbstractBaseUser, PermissionsMixin):
    username = models.CharField(
        "user name", max_length=150, unique=True, validators=[ASCIIUsernameValidator()]
    )
    name = models.CharField("full name", max_length=200, blank=True)
    job_title = models.CharField(max_length=200, blank=True)
    phone = models.CharField(max_length=40, blank=True)
    mobile = models.CharField(max_length=40, blank=True)
    email = models.EmailField("e-mail", blank=True)
    institution = models.ForeignKey(Institution, models.PROTECT, null=True, blank=True, related_name="users")
    organisations = models.ManyToManyField(Organisation, blank=True, related_name="members")
    is_administrator = models.BooleanField(
        "administrator", default=False, help_text="Keeps accounts and organisations, across all studies."
    )
    is_curator = models.BooleanField(
        "standards curator", default=False, help_text="Keeps the standards library."
    )
    is_active = models.BooleanField(
        "active", default=True, help_text="Accounts are never deleted. Clear this to close one."
    )

    history = HistoricalRecords(excluded_fields=UNTRACKED_USER_FIELDS, m2m_fields=[organisations])
    objects: ClassVar[UserManager] = UserManager()

    USERNAME_FIELD = "username"
    EMAIL_FIELD = "email"

    class Meta:
        ordering = ["username"]
        constraints = [
            models.UniqueConstraint(
                Lower("username"),
                name="username_unique_in_any_case",
                violation_error_message="That user name is taken.",
            )
        ]

    def __str__(self) -> str:
        return self.name or self.username

    def save(self, *args: Any, **kwargs: Any) -> None:
        fields = kwargs.get("update_fields")
        if not fields or not set(fields) <= set(UNTRACKED_USER_FIELDS):
            return super().save(*args, **kwargs)
        # A sign-in would otherwise add a history row that shows no change.
        self.skip_history_when_saving = True
        try:
            return super().save(*args, **kwargs)
        finally:
            del self.skip_history_when_saving

    # Django and guardian ask for these two.
    @property
    def is_superuser(self) -> bool:  # type: ignore[override]
        return self.is_administrator

    @property
    def is_staff(self) -> bool:
        return self.is_administrator


def token_digest(secret: str) -> str:
    # Secrets are long and random, so a slow hash would add nothing.
    return hashlib.sha256(secret.encode()).hexdigest()


class ApiTokenQuerySet(models.QuerySet["ApiToken"]):
    def visible_to(self, user: User) -> "ApiTokenQuerySet":
        return self.filter(user=user)


class ApiToken(models.Model):
    """Only the digest is kept: the secret is shown once, when the token is made."""

    user = models.ForeignKey(User, models.CASCADE, related_name="tokens")
    name = models.CharField(max_length=100)
    prefix = models.CharField(max_length=8, editable=False)
    digest = models.CharField(max_length=64, unique=True, editable=False)
    created_at = models.DateTimeField(auto_now_add=True)
    last_used_at = models.DateTimeField(null=True, editable=False)

    objects = ApiTokenQuerySet.as_manager()

    class Meta:
        ordering = ["-id"]
        verbose_name = "API token"

    def __str__(self) -> str:
        return f"{self.name} ({self.prefix}…)"


class Attempt(models.Model):
    """One counted try at something throttled. In the database, so that all servers share the count."""

    key = models.CharField(max_length=64, db_index=True)
    at = models.DateTimeField(auto_now_add=True, db_index=True)

    def __str__(self) -> str:
        return f"Attempt at {self.at}"
