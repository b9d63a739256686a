"""Changing a section's answers."""

from collections.abc import Mapping
from contextlib import suppress

from core.accounts.actors import Actor
from core.errors import Conflict, Invalid
from core.text import storable
from mdr.properties.scalars import Wrong
from mdr.properties.sheet import Sheet, State, assess
from mdr.properties.values import Field, Value, is_blank
from studies.access import require
from studies.answers.asking import Hidden, newly_hidden
from studies.answers.facts import value_words, with_values
from studies.answers.sources import sources_for
from studies.authoring import Authoring, authoring_of
from studies.models import ProtocolVersion
from studies.roles import Ability
from studies.sections.guards import locked_keys, why_closed
from studies.sections.layout import Place
from studies.services.clashes import Clash, Clashes
from studies.services.editing import edit


class WrongAnswers(Invalid):
    def __init__(self, sheet: Sheet, faults: Mapping[str, str]) -> None:
        named = (f"{sheet.states[key].field.property.name}: {text}" for key, text in faults.items())
        super().__init__(" ".join(named))
        self.details = {"faults": dict(faults)}


def change_answers(
    *,
    actor: Actor,
    version: ProtocolVersion,
    section: str,
    values: Mapping[str, object],
    seen: Mapping[str, Value] | None = None,
    reason: str = "",
) -> list[Hidden]:
    """Store these values, by property. None clears one. It gives the answers that it hid, and so removed.

    `seen` has each value as its editor saw it. One that someone else has changed since then is a clash.
    """
    require(actor, Ability.EDIT_DESIGN, version.study)
    opened = authoring_of(version)
    place = opened.layout.find(section)
    sources = sources_for(actor, version.study, opened.asked, place.branch.property_keys)
    with edit(actor, version, f"Changed the answers of “{place.title}”", reason) as draft:
        now = draft.before
        place = now.layout.find(section)
        if unknown := next((key for key in values if key not in place.branch.property_keys), None):
            raise Invalid(f"“{place.title}” has no property “{storable(unknown[:80])}”.")
        before, after = (
            assess(now.asked, place.branch.property_keys, stored=now.values, entered=given, sources=sources)
            for given in (None, values)
        )
        if seen is not None and (clashes := _clashes(now, after, values, seen)):
            raise Clashes(f"“{place.title}”", clashes)
        changes = _checked(now, before, after, values)
        hidden = newly_hidden(now.asked, now.layout, now.values, changes)
        _require_removable(now, place, hidden)
        cleared = {each.key: None for each in hidden if each.key in now.design.facts}
        draft.design = with_values(now.asked, now.design, changes | cleared, sources)
    return hidden


def new_faults(before: Sheet, after: Sheet) -> dict[str, str]:
    """A wrong value that a file or older standards left behind does not keep others from being saved."""
    return {key: fault for key, fault in after.faults.items() if fault != before.faults.get(key)}


def _clashes(
    now: Authoring, sheet: Sheet, values: Mapping[str, object], seen: Mapping[str, Value]
) -> list[Clash]:
    clashes = []
    for key, mine in values.items():
        field, theirs = sheet.states[key].field, now.values.get(key)
        if key in seen and not (_is_same(field, theirs, seen[key]) or _is_same(field, theirs, mine)):
            words = storable(value_words(field, mine)), value_words(field, theirs, now.design.facts.get(key))
            clashes.append(Clash(key, field.property.name, *words))
    return clashes


def _checked(now: Authoring, before: Sheet, after: Sheet, values: Mapping[str, object]) -> dict[str, Value]:
    """`assess` passes over what is sent for a hidden or read-only property. Here that would lose it."""
    changes, faults = dict(after.changes), new_faults(before, after)
    for key, given in values.items():
        state = after.states[key]
        if _is_same(state.field, given, now.values.get(key)):
            changes.pop(key, None)
        elif not state.shown and is_blank(given):
            changes[key] = None
        elif refusal := state.fault or _why_not_taken(state, given):
            faults[key] = refusal
    if faults:
        raise WrongAnswers(after, faults)
    return changes


def _why_not_taken(state: State, given: object) -> str:
    if not state.shown:
        return "The study's other answers hide this, so it takes no value."
    return "" if state.editable or _is_same(state.field, given, state.value) else "This is read-only."


def _is_same(field: Field, first: object, second: object) -> bool:
    with suppress(Wrong):
        first, second = field.parse(first), field.parse(second)
        if field.listing and isinstance(first, list) and isinstance(second, list):
            return sorted(first) == sorted(second)
    return first == second


def _require_removable(now: Authoring, place: Place, hidden: list[Hidden]) -> None:
    locked = locked_keys(now.version) if hidden else set()
    for each in hidden:
        if each.place is not place and (closed := why_closed(now.layout, each.place, locked)):
            raise Conflict(f"This would remove the answer to “{each.field.property.name}”, but {closed}")
