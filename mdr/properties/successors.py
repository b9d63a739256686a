"""What a property's next version may not change."""

from collections.abc import Iterator

from mdr.access import Library
from mdr.content.parts import Content
from mdr.properties.kinds import Property


def retyping_faults(library: Library, old: Content | None, new: Content) -> Iterator[str]:
    """Studies hold values under its key, and keep them when they move to a newer collection."""
    if (
        isinstance(old, Property)
        and isinstance(new, Property)
        and (old.type, old.many) != (new.type, new.many)
    ):
        yield "A released property keeps its type, and whether it takes several values. Make a new one."
