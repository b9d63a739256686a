"""Loading one of our own exports into a study that exists, so that only what the file changes is changed.

USDM cannot hold all that a node does, such as its place in the library, and adds stand-ins of its own. So the
file is set against what the draft itself would come back as, and a part that agrees stays as it is.
"""

import json
import re
from typing import Any, TypeVar

from core.errors import BadFile
from core.files.incoming import IncomingFile
from exchange.revisions import key_of
from exchange.usdm.amendments import ids_for
from exchange.usdm.ids import VALUE_CLASSES
from exchange.usdm.reader import read_usdm
from exchange.usdm.remainder import kept_of_version, with_kept_of_version
from exchange.usdm.writer import usdm_document
from studies.authoring import Authoring
from studies.design.identification import SPONSOR_VERSION
from studies.design.tree import Answers, DesignTree, Section
from studies.models import ProtocolVersion
from studies.store.nodes import Node, Value
from studies.versions.labels import distinct_label

N = TypeVar("N", bound=Node)
# An export numbers the values that have no id, so an edit elsewhere moves these on.
COUNTED_ID = re.compile(f'"u?id": "({"|".join(VALUE_CLASSES)})_[0-9]+"')


def returned(draft: Authoring, loaded: DesignTree) -> DesignTree:
    version = draft.version
    loaded = _without_record(loaded, list(ProtocolVersion.with_discarded.filter(protocol=version.protocol)))
    document = usdm_document(
        draft.design, number=version.study.number, version=version.number, warn=lambda text: None
    )
    try:
        echo = read_usdm(IncomingFile("draft.json", json.dumps(document).encode()), lambda text: None)
    except BadFile:
        return loaded
    if any(_made_label(each) == loaded.fact(SPONSOR_VERSION) for each in version.study.versions):
        # It is what an export calls one of this study's versions, and no wish to call this one so.
        loaded = loaded.with_fact(SPONSOR_VERSION, echo.fact(SPONSOR_VERSION))
    sections = [_section(each, echo, draft.design) for each in loaded.sections if type(each) is not Answers]
    merged = loaded.with_sections(*sections)
    return merged if merged.size == len(merged.by_uid) else loaded


def _made_label(version: ProtocolVersion) -> str:
    """Blank where the label is the sponsor's own."""
    design = version.design()
    label = distinct_label(version, design)
    return "" if label == design.fact(SPONSOR_VERSION) else label


def _without_record(design: DesignTree, versions: list[ProtocolVersion]) -> DesignTree:
    """The study's own amendments and approvals are written afresh for each export."""
    ours = {uid for version in versions for uid in ids_for(key_of(version))}
    for attribute in ("amendments", "dateValues"):
        listed = kept_of_version(design, attribute)
        others = [each for each in listed if not (isinstance(each, dict) and str(each.get("id")) in ours)]
        if others != listed:
            design = with_kept_of_version(design, attribute, others)
    return design


def _section(given: Section, echo: DesignTree, draft: DesignTree) -> Section:
    own, back = draft.section(type(given)), echo.section(type(given))
    if _gist(given) == _gist(back):
        return own
    facts = {}
    for key in {**own.facts, **given.facts}:
        is_same = _gist(given.facts.get(key)) == _gist(back.facts.get(key))
        facts[key] = (own if is_same else given).facts.get(key)
    facts = {key: fact for key, fact in facts.items() if fact is not None}
    return _node(given, echo, draft).replace(facts=facts)


def _node(given: N, echo: DesignTree, draft: DesignTree) -> N:
    own, back = draft.by_uid.get(given.uid), echo.by_uid.get(given.uid)
    children = {name: [_node(n, echo, draft) for n in nodes] for name, nodes in given.child_lists().items()}
    if isinstance(own, type(given)) and back:
        # What it names must be what the file names: an arm's steps, for one, come back with other uids.
        names_the_same = set(own.own_references()) == set(given.own_references())
        if names_the_same and _gist(given, deep=False) == _gist(back, deep=False):
            return own.replace(**children)
    return given.replace(**children)


def _gist(value: Any, *, deep: bool = True) -> str:
    """All that it says, less the ids that an export counted out."""
    if isinstance(value, tuple):
        return "\n".join(map(_gist, value))
    if not isinstance(value, Value):
        return repr(value)
    lists = value.child_lists() if isinstance(value, Node) else {}
    own = json.dumps(value.model_dump(mode="json", exclude=set(lists)), sort_keys=True)
    below = [f"{name} {node.uid} {_gist(node)}" for name in lists if deep for node in lists[name]]
    return "\n".join([COUNTED_ID.sub("", own), *below, "end"])
