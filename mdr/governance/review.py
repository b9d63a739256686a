"""What a change request would do, and what stands in its way."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass

from django.utils.module_loading import import_string

from core.audit.changes import Change
from mdr.access import Library
from mdr.content.catalogue import Catalogue, describe
from mdr.content.comparing import compare
from mdr.content.parts import Content, Key
from mdr.governance.catalogues import current_catalogue, request_changes
from mdr.governance.models import ChangeRequest, ItemVersion
from mdr.governance.uses import Affected, affected_by, dependants

# Takes the library, the content in force if there is any, and the new content.
Rule = Callable[[Library, Content | None, Content], Iterable[str]]
_rule_paths: list[str] = []


@dataclass(frozen=True)
class Fault:
    key: Key
    name: str
    text: str

    def __str__(self) -> str:
        return f"In the {describe(self.key, self.name)}: {self.text}"


def register_rule(path: str) -> None:
    """A `Rule` that new content must meet. Unlike a part's `faults`, it spares what is released."""
    if path not in _rule_paths:
        _rule_paths.append(path)


def rule_faults(library: Library, old: Content | None, new: Content) -> list[str]:
    return [text for path in _rule_paths for text in import_string(path)(library, old, new)]


def catalogue_faults(catalogue: Catalogue) -> list[Fault]:
    return [
        Fault(key, catalogue.name_of(key), text) for key in catalogue for text in catalogue.faults_of(key)
    ]


def request_faults(library: Library, request: ChangeRequest) -> list[Fault]:
    """Those of its own items, and those that it would bring upon the items that use them."""
    before, changes = current_catalogue(library), request_changes(library, request)
    after = before.with_changes(changes)
    faults = []
    for key, content in changes.items():
        if content:
            texts = after.faults_of(key) + rule_faults(library, before.find(key), content)
            faults += [Fault(key, content.name, text) for text in texts]
    for user in dependants(library, changes):
        if texts := after.faults_of(user.key):
            known = before.faults_of(user.key)
            faults += [Fault(user.key, user.name, text) for text in texts if text not in known]
    return faults


def affected(library: Library, request: ChangeRequest) -> Affected:
    versions = [*request.versions.select_related("item"), *request.retirements.select_related("item")]
    return affected_by(library, [version.key for version in versions])


def predecessor(library: Library, version: ItemVersion) -> ItemVersion | None:
    """The item's version before this one, or else the enterprise's that it stands in for."""
    history = library.history(version.key)
    return next(iter(history[history.index(version) + 1 :]), None)


def changes_in(library: Library, version: ItemVersion) -> list[Change]:
    earlier = predecessor(library, version)
    return list(compare(earlier.content if earlier else None, version.content))


def first_few(faults: list[Fault]) -> str:
    more = f" There are {len(faults) - 3:,} more faults." if len(faults) > 3 else ""
    return " ".join(map(str, faults[:3])) + more
