"""Options that `load` and `export` share."""

from datetime import date
from typing import Any

from core.errors import Invalid, NotFound
from core.models import Organisation


def date_option(options: dict[str, Any], name: str) -> date | None:
    try:
        return date.fromisoformat(options[name]) if options[name] else None
    except ValueError as error:
        raise Invalid(f"--{name}: “{options[name]}” is not a date, such as 2025-03-28.") from error


def organisation_option(options: dict[str, Any]) -> Organisation:
    name, organisations = options["organisation"], Organisation.objects.all()
    found = (
        organisations.filter(name__iexact=name) if name else organisations.filter(is_enterprise=True)
    ).first()
    if found is None:
        known = ", ".join(organisation.name for organisation in organisations) or "none; run `eztrial init`"
        raise NotFound(f"There is no organisation “{name or ''}”. There are: {known}.")
    return found
