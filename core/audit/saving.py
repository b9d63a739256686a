"""Saving an ordinary model: validated, with its history row and its audit entry."""

from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from typing import Any, TypeVar

from django.core.exceptions import NON_FIELD_ERRORS, ValidationError
from django.db import IntegrityError, models, transaction
from django.utils.text import capfirst

from core.accounts.actors import Actor, user_of
from core.accounts.models import UNTRACKED_USER_FIELDS, User
from core.audit.trail import SYSTEM, Change, record
from core.errors import Conflict, Invalid
from core.text import storable

M = TypeVar("M", bound=models.Model)
Many = Mapping[str, Iterable[models.Model]]


@contextmanager
def validation_refusals(field: str | None = None) -> Iterator[None]:
    """Turn Django's ValidationError into a refusal that names the first field at fault."""
    try:
        yield
    except ValidationError as error:
        messages = error.messages
        if hasattr(error, "error_dict"):
            name, messages = next(iter(error.message_dict.items()))
            field = None if name == NON_FIELD_ERRORS else name
        raise Invalid(" ".join(messages), field=field) from error


@transaction.atomic
def save_audited(
    *,
    actor: Actor,
    instance: models.Model,
    action: str,
    chain: str = SYSTEM,
    reason: str = "",
    many: Many | None = None,
) -> None:
    """`many` sets many-to-many fields. Where nothing has changed, nothing is written."""
    stored = None if instance._state.adding else _locked(instance)
    _validate(instance)
    members = {name: list(items) for name, items in (many or {}).items()}
    changes = list(_changes(stored, instance, members))
    if stored and not changes:
        return
    instance._history_user = user_of(actor)  # type: ignore[attr-defined]
    try:
        instance.save()
    except IntegrityError as error:
        raise Conflict("Someone else has just saved the same thing. Look again, and retry.") from error
    for name, items in members.items():
        getattr(instance, name).set(items)
    subject = f"{capfirst(instance._meta.verbose_name)} {_text(instance)}"
    record(actor=actor, action=action, subject=subject, chain=chain, changes=changes, reason=reason)


@transaction.atomic
def update_audited(
    *,
    actor: Actor,
    instance: M,
    action: str,
    values: Mapping[str, Any],
    chain: str = SYSTEM,
    reason: str = "",
    many: Many | None = None,
) -> M:
    """Set the values on the newest row, so that another's edit of other fields is kept. Returns that row."""
    newest = _locked(instance)
    for name, value in values.items():
        setattr(newest, name, value)
    save_audited(actor=actor, instance=newest, action=action, chain=chain, reason=reason, many=many)
    return newest


def _locked(instance: M) -> M:
    # Not type(instance): a request's user is a lazy stand-in.
    model = instance.__class__
    # no_key lets others go on writing rows that point at this one.
    return model._base_manager.select_for_update(no_key=True).get(pk=instance.pk)


def _validate(instance: models.Model) -> None:
    fields = instance._meta.fields
    for field in fields:
        value = getattr(instance, field.attname)
        if isinstance(value, str) and value != storable(value):
            raise Invalid("This holds a character that cannot be stored.", field=field.name)
    # Cleaning assigns each field, which a protected state field forbids.
    skipped = [field.name for field in fields if not field.editable or getattr(field, "protected", False)]
    with validation_refusals():
        instance.full_clean(exclude=skipped)


def _changes(
    stored: models.Model | None, instance: models.Model, members: Mapping[str, list[models.Model]]
) -> Iterator[Change]:
    for field in instance._meta.fields:
        if field.primary_key or not field.editable or field.name in UNTRACKED_USER_FIELDS:
            continue
        old, new = getattr(stored, field.name, None), getattr(instance, field.name)
        if old != new and (stored or _text(new)):
            yield Change(str(capfirst(field.verbose_name)), _text(old), _text(new))
    for name, items in members.items():
        before = list(getattr(stored, name).all()) if stored else []
        if set(before) != set(items):
            yield Change(name.replace("_", " ").capitalize(), _text(before), _text(items))


def _text(value: object) -> str:
    match value:
        case None:
            return ""
        case bool():
            return "yes" if value else "no"
        case User():
            return value.username
        case list():
            return ", ".join(sorted(map(_text, value)))
    return str(value)
