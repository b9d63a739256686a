"""The groups of a search's results. Each app registers its own."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

from django.core.paginator import Page, Paginator
from django.utils.module_loading import import_string

from core.errors import Invalid
from core.models import User
from studies.search.query import Piece, Query


@dataclass(frozen=True)
class Hit:
    url: str
    title: list[Piece]
    # Where it stands, from the outside in.
    place: list[str]
    excerpt: list[Piece]
    # What other systems ask for it by.
    ids: dict[str, int | str]


@dataclass(frozen=True)
class Matches:
    """`rows` is a queryset or a list, best first. Only the rows of one page are turned into hits."""

    rows: Any
    hits: Callable[[list[Any]], list[Hit]]
    # What could not be searched.
    warnings: list[str] = field(default_factory=list)


@dataclass(frozen=True, order=True)
class Group:
    """`finder` names a function from a user and a `Query` to `Matches`.

    It must match only on what that user may read: even a count tells of a masked value.
    """

    position: int
    key: str
    label: str
    finder: str


@dataclass(frozen=True)
class Found:
    group: Group
    page: Page
    hits: list[Hit]
    warnings: list[str]

    @property
    def count(self) -> int:
        return self.page.paginator.count


GROUPS: set[Group] = set()


def register_group(group: Group) -> None:
    GROUPS.add(group)


def find_group(key: str) -> Group:
    groups = {group.key: group for group in sorted(GROUPS)}
    if key not in groups:
        raise Invalid(f"Choose one of these groups: {', '.join(groups)}.", field="group")
    return groups[key]


def search_group(user: User, query: Query, group: Group, size: int, page: int | str = 1) -> Found:
    """A page past the end gives the last. A query with no words finds nothing."""
    matches = import_string(group.finder)(user, query) if query.words else Matches([], list)
    shown = Paginator(matches.rows, size).get_page(page)
    return Found(group, shown, matches.hits(list(shown)), matches.warnings)
