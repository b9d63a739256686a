"""One version of each item, and the terminology beside them. References are resolved in a catalogue."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Self, TypeVar, cast

from mdr.content.fields import parts_of, references
from mdr.content.kinds import kinds
from mdr.content.parts import Content, Key

C = TypeVar("C", bound=Content)


@dataclass(frozen=True)
class Catalogue:
    contents: Mapping[Key, Content]
    # The ids of the terminology releases in force: one for each package.
    releases: Sequence[int] = ()
    # Laid over the contents. None takes an item away.
    changes: Mapping[Key, Content | None] = field(default_factory=dict)
    # For pickers: the ids of the organisations whose library it is. A collection's has none.
    owners: Sequence[int] = ()

    def __contains__(self, key: Key) -> bool:
        return self.changes[key] is not None if key in self.changes else key in self.contents

    def __iter__(self) -> Iterator[Key]:
        return (key for key in dict.fromkeys([*self.contents, *self.changes]) if key in self)

    def find(self, key: Key) -> Content | None:
        return self.changes[key] if key in self.changes else self.contents.get(key)

    def get(self, cls: type[C], identifier: str) -> C | None:
        return cast(C | None, self.find(Key(cls.kind, identifier)))

    def all(self, cls: type[C]) -> dict[str, C]:
        """Every item of the kind, by identifier."""
        return {key.identifier: cast(C, self.find(key)) for key in self if key.kind == cls.kind}

    def name_of(self, key: Key) -> str:
        content = self.find(key)
        return content.name if content else key.identifier

    def with_changes(self, changes: Mapping[Key, Content | None]) -> Self:
        return replace(self, changes={**self.changes, **changes})

    def faults_of(self, key: Key, *, with_places: bool = True) -> list[str]:
        """How the item does not fit with the others."""
        content = self.find(key)
        if content is None:
            return []
        missing = [wanted for wanted in references(content) if wanted not in self]
        if missing:
            return [f"It refers to the {describe(wanted)}, which the library lacks." for wanted in missing]
        if cycle := self._cycle(key):
            return [f"It leads back to itself: {' → '.join(map(self.name_of, cycle))}."]
        return [
            ": ".join((*trail, fault)) if with_places else fault
            for trail, part in parts_of(content)
            for fault in part.faults(self)
        ]

    def _cycle(self, start: Key) -> list[Key]:
        seen, paths = {start}, [[start]]
        for path in paths:
            content = self.find(path[-1])
            for onward in references(content, acyclic_only=True) if content else ():
                if onward == start:
                    return [*path, start]
                if onward not in seen:
                    seen.add(onward)
                    paths.append([*path, onward])
        return []


def describe(key: Key, name: str = "") -> str:
    """Such as: code list “sex”."""
    return f"{kinds()[key.kind].label} “{name or key.identifier}”"
