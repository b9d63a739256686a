"""What a filled endpoint asks of the schedule."""

from dataclasses import dataclass

from mdr.building.filling import Filled
from mdr.building.needs import collectors
from mdr.building.templates import EndpointTemplate, Measure
from mdr.building.timepoints import Timepoint, read_timepoint
from mdr.content.catalogue import Catalogue


@dataclass(frozen=True)
class EndpointData:
    measure: Measure
    concepts: tuple[str, ...]
    activities: tuple[str, ...]
    timepoints: tuple[Timepoint, ...]
    # The concepts that no activity collects.
    uncollected: tuple[str, ...]


def endpoint_data(template: EndpointTemplate, filled: Filled, catalogue: Catalogue) -> EndpointData:
    """Where no activity so far collects a concept, the one that collects least besides is added."""

    def chosen(slot_type: str) -> list[str]:
        return [value for s in template.slots if s.type == slot_type for value in filled.values[s.name]]

    concepts = tuple(dict.fromkeys([*chosen("concept"), *template.concepts]))
    activities = list(dict.fromkeys([*chosen("activity"), *template.activities]))
    collecting = collectors(catalogue)
    for concept in concepts:
        if concept in collecting and set(activities).isdisjoint(collecting[concept]):
            activities.append(collecting[concept][0])

    baseline = [Timepoint(type="baseline")] if template.measure == "continuous-change" else []
    timepoints = dict.fromkeys([*baseline, *template.timepoints, *map(read_timepoint, chosen("timepoint"))])
    return EndpointData(
        measure=template.measure,
        concepts=concepts,
        activities=tuple(activities),
        timepoints=tuple(sorted(timepoints, key=lambda timepoint: timepoint.order)),
        uncollected=tuple(concept for concept in concepts if concept not in collecting),
    )
