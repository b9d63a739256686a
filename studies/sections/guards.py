"""What keeps a section from changing: its lock, and the library's rules between sections."""

from core.errors import Conflict
from mdr.building.sentences import joined
from studies.authoring import Authoring
from studies.models import ProtocolVersion
from studies.sections.layout import Layout, Place


def locked_keys(version: ProtocolVersion) -> set[str]:
    return set(version.locks.values_list("section", flat=True))


def titles(places: list[Place]) -> str:
    return joined([f"“{place.title}”" for place in places], "and")


def why_closed(layout: Layout, place: Place, locked: set[str]) -> str:
    """Why the section takes no edit now. Blank if it does."""
    if place.key in locked:
        return f"“{place.title}” is locked. Unlock it first."
    if awaited := layout.awaited(place.branch.group.edit_after, locked):
        return f"“{place.title}” takes no edits until {titles(awaited)} {is_or_are(awaited)} locked."
    return ""


def why_not_editable(authoring: Authoring, place: Place) -> str:
    """For a form, to say before anything is typed."""
    version = authoring.version
    if not version.is_editable:
        return f"{version} is {version.get_state_display()}, and cannot be changed."
    return why_closed(authoring.layout, place, locked_keys(version))


def is_or_are(places: list[Place]) -> str:
    return "is" if len(places) == 1 else "are"


def require_open(before: Authoring, after: Authoring, *, follows_rules: bool) -> None:
    """A whole other design, loaded or restored, is held by locks alone: it changes its sections at once."""
    locked = locked_keys(before.version)
    if not (locked or follows_rules):
        return
    for key, place in before.layout.places.items():
        reason = why_closed(before.layout, place, locked) if follows_rules or key in locked else ""
        if (
            reason
            and before.layout.part(before.design, key).digest != after.layout.part(after.design, key).digest
        ):
            raise Conflict(reason)
