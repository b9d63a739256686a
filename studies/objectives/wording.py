"""How a comparison words objectives, endpoints and estimands."""

from mdr.content.parts import Key
from studies.comparing.registry import Worder, register_field, register_name, register_value
from studies.comparing.words import Words
from studies.design.objectives import MEASURES, AnalysisPopulation, Endpoint, Estimand, SlotValue, Statement


def _slot(slot: SlotValue, words: Words) -> str:
    values = [words.library_name(Key(slot.item_kind, v)) if slot.item_kind else v for v in slot.values]
    return f"{slot.slot.replace('_', ' ')}: {', '.join([*values, *map(words.named, slot.interventions)])}"


def _items(kind: str) -> Worder:
    return lambda names, words: ", ".join(words.library_name(Key(kind, name)) for name in names)


register_value(SlotValue, _slot)
register_name(AnalysisPopulation, lambda population, words: population.in_words)
register_field(Statement, "source", "template")
register_field(Statement, "slots", "template filled with")
register_field(Statement, "name", "short name")
register_field(Endpoint, "measure", "sort of measure", lambda measure, words: MEASURES.get(measure, ""))
register_field(Endpoint, "concepts", "concepts", _items("concept"))
register_field(Endpoint, "activities", "activities", _items("activity"))
register_field(Endpoint, "timepoints", "timepoints", lambda times, words: ", ".join(times))
register_field(Estimand, "endpoint", "variable")
register_field(Estimand, "interventions", "treatment")
