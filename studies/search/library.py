"""Finding library items, as each library's own list does."""

from typing import NamedTuple

from core.models import User
from core.text import folded
from mdr.access import Library, organisations_of
from mdr.content.fields import all_parts
from mdr.governance.models import ItemVersion, State
from mdr.page import item_url
from mdr.views.listing import listed_versions
from studies.design.checks import sentence
from studies.search.groups import Hit, Matches
from studies.search.query import BETWEEN, Query


class Row(NamedTuple):
    """The closest names sort first."""

    closeness: int
    name: str
    version: int
    # The organisation in whose library it is opened.
    library: int


def find_items(user: User, query: Query) -> Matches:
    """An item of the enterprise's is listed once, however many of the user's libraries show it."""
    text = " ".join(query.words)
    rows: dict[int, Row] = {}
    sees_enterprise = False
    for organisation in organisations_of(user).order_by("-is_enterprise", "name"):
        versions = listed_versions(Library(user, organisation)).matching(text)
        if sees_enterprise:
            versions = versions.filter(item__organisation=organisation)
        sees_enterprise |= organisation.is_enterprise
        for pk, name, identifier in versions.order_by().values_list("pk", "name", "item__identifier"):
            plain = folded(name)
            rows.setdefault(pk, Row(_closeness(query, plain, identifier), plain, pk, organisation.pk))

    def hits(shown: list[Row]) -> list[Hit]:
        found = ItemVersion.objects.select_related("item__organisation").in_bulk([r.version for r in shown])
        return [_hit(query, found[row.version], row.library) for row in shown if row.version in found]

    return Matches(sorted(rows.values()), hits)


def _closeness(query: Query, name: str, identifier: str) -> int:
    text = " ".join(query.words)
    tests = [text in (name, folded(identifier)), name.startswith(text), all(w in name for w in query.words)]
    return [*tests, True].index(True)


def _hit(query: Query, version: ItemVersion, library: int) -> Hit:
    content, item = version.content, version.item
    rest = query.not_in(version.name)
    words = (word for part in all_parts(content) for word in part.search_words())
    matched = [word for word in dict.fromkeys([*words, item.identifier]) if rest.touches(word)]
    state = [] if version.state == State.RELEASED else [State(version.state).label]
    return Hit(
        url=item_url(library, item.key),
        title=query.marked(version.name),
        place=[item.organisation.name, sentence(content.label), *state],
        excerpt=query.excerpt(BETWEEN.join(matched) or content.description),
        ids={"organisation": library, "kind": item.kind, "identifier": item.identifier},
    )
