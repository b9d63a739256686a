"""Which templates say what a free text says."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from itertools import groupby

from mdr.building import spotting
from mdr.building.sentences import read_sentence
from mdr.building.slots import ITEM_TYPES, TemplateSlot
from mdr.building.templates import EndpointTemplate, Template, endpoints_for
from mdr.building.vocabulary import FILLER, MANNER, telling, words
from mdr.content.catalogue import Catalogue
from mdr.content.parts import Key

LONGEST = 1_000
MOST = 3
# The least share of a text's words that a template must account for, and of the best template's score.
NEAR, RIVAL = 0.4, 0.8
# The sorts of measure that a wording allows. The first that is found decides.
SORTS = {
    r"\btime (?:to|from|until)\b": {"time-to-event"},
    r"\b(?:proportion|percentage|percent|number|share|%) (?:\S+ )?of (?:patients|subjects|participants)\b": {
        "proportion"
    },
    r"\b(?:change|fall|reduction|decrease|increase|difference)s?\b(?! of at least)": {"continuous-change"},
    r"\b(?:proportion|responders?|achiev\w+|reach\w+)\b": {"proportion"},
    r"\b(?:number|rate|frequency|incidence) of\b|\brate\b(?<!heart rate)(?<!pulse rate)": {
        "count",
        "proportion",
    },
}

Phrase = frozenset[str]


@dataclass(frozen=True)
class Proposal:
    identifier: str
    # From 0 to 1.
    score: float
    # By slot, where the text gives them.
    values: dict[str, list[str]]


def propose(
    text: str, templates: Mapping[str, Template], catalogue: Catalogue, interventions: Mapping[str, str]
) -> list[Proposal]:
    """The nearest first, and none if nothing is near. `interventions` are the study's names, by uid.

    A template is near if the text names its subject, does not ask for another sort of measure, and says
    little that the template does not. Of two that are equally near, the earlier comes first.
    """
    text = " ".join(text[:LONGEST].casefold().split())
    said = telling(text)
    own = said - telling(" ".join(interventions.values()))
    sorts = next((sorts for pattern, sorts in SORTS.items() if re.search(pattern, text)), None)
    found = []
    for identifier, template in templates.items():
        if sorts and isinstance(template, EndpointTemplate) and template.measure not in sorts:
            continue
        if (score := _score(own, identifier, template, catalogue)) > 0:
            found.append(Proposal(identifier, score, _values(text, said, template, catalogue, interventions)))
    found.sort(key=lambda proposal: -proposal.score)
    return [proposal for proposal in found[:MOST] if proposal.score >= RIVAL * found[0].score]


def _score(said: Phrase, identifier: str, template: Template, catalogue: Catalogue) -> float:
    wording = telling(" ".join(token.text for token in read_sentence(template.sentence)))
    used = len(said & wording) / len(wording) if wording else 1
    subjects = _subjects(identifier, template, catalogue)
    if used >= NEAR:
        # A slot that takes any item tells nothing, unless the words around it are there too.
        items = [key for slot in template.slots for key in _items(slot, catalogue)]
        subjects += [name for key in items for name in spotting.names_of(catalogue, key)]
    if not (named := [subject for subject in subjects if subject <= said]):
        return 0
    offered = " ".join(label for slot in template.slots for label in _labels(slot, catalogue).values())
    known = wording.union(telling(f"{template.name} {offered}"), *named)
    # The disease is the study's, whether or not the template names it.
    keys = [Key("indication", name) for name in getattr(template, "indications", ())]
    said -= frozenset().union(*(n for key in keys for n in spotting.names_of(catalogue, key))) - known
    covered = len(said & known) / len(said)
    return round((3 * covered + used) / 4, 3) if covered >= NEAR else 0


def _subjects(identifier: str, template: Template, catalogue: Catalogue) -> list[Phrase]:
    """Each is enough to tell what a text is about. An objective is also about what its endpoints measure."""
    subjects = _topics(template.name)
    if isinstance(template, EndpointTemplate):
        keys = [Key("concept", name) for name in template.concepts]
        for slot in (slot for slot in template.slots if slot.type in ITEM_TYPES):
            keys += [Key(slot.type, name) for name in slot.allowed_concepts or slot.defaults]
        return subjects + [name for key in keys for name in spotting.names_of(catalogue, key)]
    subjects += [topic for token in read_sentence(template.sentence) for topic in _topics(token.text)]
    for name, endpoint in endpoints_for(catalogue, identifier).items():
        subjects += _subjects(name, endpoint, catalogue)
    return subjects


def _topics(text: str) -> list[Phrase]:
    """Its runs of words that say what is studied."""
    runs = groupby(words(text), key=lambda word: word not in FILLER and word not in MANNER)
    return [frozenset(run) for is_topic, run in runs if is_topic]


def _items(slot: TemplateSlot, catalogue: Catalogue) -> list[Key]:
    if slot.type not in ITEM_TYPES or slot.source == "study":
        return []
    listed = slot.defaults if slot.source == "fixed" else slot.allowed_concepts
    return [Key(slot.type, name) for name in listed] or [key for key in catalogue if key.kind == slot.type]


def _labels(slot: TemplateSlot, catalogue: Catalogue) -> dict[str, str]:
    if slot.choices:
        return {term.value: str(term) for term in slot.choices.allowed(catalogue)}
    return {text: text for text in slot.default_texts}


def _values(
    text: str, said: Phrase, template: Template, catalogue: Catalogue, interventions: Mapping[str, str]
) -> dict[str, list[str]]:
    slots = [slot for slot in template.slots if slot.source == "designer"]
    found = spotting.interventions_for([s for s in slots if s.type == "intervention"], text, interventions)
    for slot in slots:
        if slot.type == "timepoint":
            times = spotting.timepoints_in(text)
            found[slot.name] = times if slot.many else times[-1:]
        elif slot.type in ITEM_TYPES:
            found[slot.name] = spotting.items_in(catalogue, _items(slot, catalogue), said)
        elif slot.type in ("coded", "text"):
            found[slot.name] = spotting.terms_in(_labels(slot, catalogue), text)
    values = {s.name: found[s.name][: None if s.many else 1] for s in slots if found.get(s.name)}
    return values | spotting.numbers_for([slot for slot in slots if slot.type == "number"], text)
