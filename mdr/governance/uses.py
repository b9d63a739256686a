"""Where an item is used: by other items, directly or through them, and by what upper floors keep."""

from collections.abc import Callable, Collection, Iterable
from dataclasses import dataclass

from mdr.access import Library
from mdr.content.parts import Key
from mdr.governance.catalogues import entries
from mdr.governance.models import Link


@dataclass(frozen=True)
class Dependant:
    key: Key
    name: str
    # The item that it refers to, on the way to those that were asked about.
    through: Key
    is_direct: bool


@dataclass(frozen=True)
class Use:
    """A use outside the library, such as by a study. One that the reader may not see has no label or link."""

    key: Key
    label: str = ""
    url: str = ""
    detail: str = ""


@dataclass(frozen=True)
class Affected:
    items: list[Dependant]
    uses: list[Use]

    def __bool__(self) -> bool:
        return bool(self.items or self.uses)


Finder = Callable[[Library, Collection[Key]], Iterable[Use]]
_finders: list[Finder] = []


def register_uses(finder: Finder) -> None:
    """The finder gives one use for each user of any of the items, within the library's own organisation."""
    if finder not in _finders:
        _finders.append(finder)


def dependants(library: Library, keys: Collection[Key]) -> list[Dependant]:
    """The released items that lead to any of these, nearest first."""
    released = library.released()
    by_version = {entry.pk: (key, entry.name) for key, entry in entries(released).items()}
    users: dict[Key, list[tuple[Key, str]]] = {}
    for version, kind, identifier in Link.objects.filter(version__in=released).values_list(
        "version", "kind", "identifier"
    ):
        if version in by_version:
            users.setdefault(Key(kind, identifier), []).append(by_version[version])

    asked, seen, waiting, found = set(keys), set(keys), list(keys), []
    for used in waiting:
        for key, name in sorted(users.get(used, ())):
            if key not in seen:
                seen.add(key)
                waiting.append(key)
                found.append(Dependant(key, name, used, used in asked))
    return found


def outside_uses(library: Library, keys: Collection[Key]) -> list[Use]:
    return [use for finder in _finders for use in finder(library, keys)]


def affected_by(library: Library, keys: Collection[Key]) -> Affected:
    items = dependants(library, keys)
    return Affected(items, outside_uses(library, [*keys, *(item.key for item in items)]))
