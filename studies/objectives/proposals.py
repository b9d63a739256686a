"""The templates to propose for a free text, each as it would read."""

from collections.abc import Mapping
from dataclasses import dataclass

from mdr.building.filling import Filled
from mdr.building.matching import propose
from mdr.building.templates import Template
from studies.objectives.setting import Setting


@dataclass(frozen=True)
class Offer:
    identifier: str
    template: Template
    score: float
    values: dict[str, list[str]]
    filled: Filled


def offers_for(setting: Setting, text: str, templates: Mapping[str, Template]) -> list[Offer]:
    offers = []
    for proposal in propose(text, templates, setting.catalogue, setting.interventions):
        template = templates[proposal.identifier]
        filled = setting.fill(template, proposal.values)
        offers.append(Offer(proposal.identifier, template, proposal.score, proposal.values, filled))
    return offers
