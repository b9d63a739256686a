"""The chain from an indication, through objective and endpoint templates, to concepts and activities."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from core.errors import NotFound
from mdr.building.indications import Indication
from mdr.building.needs import collectors
from mdr.building.scope import study_kind
from mdr.building.templates import EndpointTemplate, ObjectiveTemplate
from mdr.content.catalogue import Catalogue
from mdr.content.parts import Key

KINDS = INDICATION, OBJECTIVE, ENDPOINT, CONCEPT, ACTIVITY = (
    "indication",
    "objective-template",
    "endpoint-template",
    "concept",
    "activity",
)

Link = tuple[Key, Key]


@dataclass(frozen=True)
class Chain:
    start: Key
    # In the order of `KINDS`, and then by name.
    items: list[Key]
    # Each runs from the indication's end towards the activity's.
    links: list[Link]
    # The objective templates that fit every indication. Walking back from one lists no indication.
    general: frozenset[Key]


def walk(catalogue: Catalogue, start: Key) -> Chain:
    """All that the item leads to, and all that leads to it. A walk never turns round."""
    if start.kind not in KINDS or start not in catalogue:
        raise NotFound("A chain starts from an indication, a template, a concept or an activity.")
    objectives = catalogue.all(ObjectiveTemplate)
    general = {Key(OBJECTIVE, name) for name, each in objectives.items() if each.fits_every_indication}
    links = [link for link in _links(catalogue) if link[0] in catalogue and link[1] in catalogue]
    backwards = ((target, source) for source, target in links if target not in general)
    found = _reached(start, links) + [(source, target) for target, source in _reached(start, backwards)]

    def order(key: Key) -> tuple[int, bool, str, str]:
        return KINDS.index(key.kind), key in general, catalogue.name_of(key).casefold(), key.identifier

    items = sorted({start, *(key for link in found for key in link)}, key=order)
    found.sort(key=lambda link: (order(link[0]), order(link[1])))
    return Chain(start, items, found, frozenset(general.intersection(items)))


def _links(catalogue: Catalogue) -> Iterator[Link]:
    objectives = catalogue.all(ObjectiveTemplate)
    for indication in catalogue.all(Indication):
        study = study_kind(catalogue, indications=[indication])
        for name, objective in objectives.items():
            if objective.fits_disease(study):
                yield Key(INDICATION, indication), Key(OBJECTIVE, name)

    collecting = collectors(catalogue)
    for name, endpoint in catalogue.all(EndpointTemplate).items():
        key, concepts, activities = Key(ENDPOINT, name), set(endpoint.concepts), set(endpoint.activities)
        for slot in endpoint.slots:
            concepts.update(slot.default_concepts, () if slot.source == "fixed" else slot.allowed_concepts)
            activities.update(slot.default_activities)
        # Only an activity that none of its concepts leads to needs a link of its own.
        activities -= {activity for concept in concepts for activity in collecting.get(concept, ())}
        yield from ((Key(OBJECTIVE, objective), key) for objective in endpoint.objectives)
        yield from ((key, Key(CONCEPT, concept)) for concept in concepts)
        yield from ((key, Key(ACTIVITY, activity)) for activity in activities)
    for concept, names in collecting.items():
        yield from ((Key(CONCEPT, concept), Key(ACTIVITY, name)) for name in names)


def _reached(start: Key, links: Iterable[Link]) -> list[Link]:
    onward: dict[Key, list[Key]] = {}
    for source, target in links:
        onward.setdefault(source, []).append(target)
    found, waiting = [], [start]
    for source in waiting:
        for target in onward.pop(source, ()):
            found.append((source, target))
            waiting.append(target)
    return found
