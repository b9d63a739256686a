"""Checks of the reasons and the sections that people give."""

from collections.abc import Collection

from core.errors import Invalid
from core.text import storable
from studies.sections.layout import Layout, Place

REASON_LENGTH = 4000


def checked_text(text: str, field: str, *, if_blank: str = "") -> str:
    """`if_blank` is the refusal, where the text is required."""
    text = text.replace("\r\n", "\n").strip()
    if if_blank and not text:
        raise Invalid(if_blank, field=field)
    if len(text) > REASON_LENGTH:
        raise Invalid(f"The {field} may have {REASON_LENGTH:,} characters at most.", field=field)
    if text != storable(text):
        raise Invalid(f"The {field} holds a character that cannot be stored.", field=field)
    return text


def chosen_places(layout: Layout, keys: Collection[str]) -> list[Place]:
    if unknown := sorted(set(keys) - layout.places.keys()):
        raise Invalid(f"The study has no section “{storable(unknown[0])}”.", field="open_sections")
    return [place for key, place in layout.places.items() if key in keys]
