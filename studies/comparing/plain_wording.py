"""The words for the plain sections, where the general wording would not do."""

import re

from mdr.content.catalogue import describe
from studies.comparing.pairing import Spot
from studies.comparing.registry import register_field, register_item, register_name, register_value
from studies.comparing.words import Words
from studies.design.identification import Identifier, Responsibility, Title
from studies.design.interventions import Administration, Ingredient, ProductIdentifier
from studies.design.planning import Biospecimen
from studies.design.population import Criteria, Criterion
from studies.design.sources import OwnItem, Source, Sourced
from studies.design.text import one_line
from studies.design.values import Code


def _code(code: Code, words: Words) -> str:
    """A term of CDISC's is known by its words, and one of a dictionary by its code too."""
    is_for_people = code.code and code.system and code.decode and not re.fullmatch("C[0-9]+", code.code)
    if is_for_people and "cdisc" not in code.system.lower():
        return f"{code.decode} ({code.code})"
    return code.decode or re.sub(r"\AC[0-9]+\Z", "an unnamed term", code.code)


def _source(source: Source, words: Words) -> str:
    name = words.library_name(source.key)
    if source.version is None:
        return f"{name} (this study's own)"
    whose = "the sponsor's " if source.is_sponsors else ""
    return f"{name} ({whose}version {source.version})"


def _title(spot: Spot, words: Words) -> str:
    return "acronym" if spot.node.type == "acronym" else f"{spot.node.type} title"


def _criterion(spot: Spot, words: Words) -> str:
    number = spot.node.number
    if not number and spot.parent and isinstance(section := spot.parent.head.whole(), Criteria):
        number = section.numbers()[spot.position]
    return f"{spot.section} criterion {number}"


def _regimen(regimen: Administration, words: Words) -> str:
    parts = (regimen.dose, regimen.route, regimen.frequency, regimen.duration)
    return one_line(words.text(regimen.name)) or ", ".join(filter(None, map(words.value, parts)))


register_value(Code, _code)
register_value(Source, _source)
register_value(OwnItem, lambda own, words: str(own))
register_name(OwnItem, lambda own, words: own.item.name)
register_name(Administration, _regimen)
register_item(OwnItem, lambda spot, words: describe(spot.node.key, spot.node.item.name))
register_item(Title, _title)
register_item(Criterion, _criterion)
register_field(Sourced, "source", "library item")
register_field(Criterion, "code", "short code")
register_field(Identifier, "issuer", "issued by")
register_field(Responsibility, "parties", "organisations")
register_field(Ingredient, "per", "strength, per")
register_field(Ingredient, "codes", "identifiers")
register_field(ProductIdentifier, "issuer", "issued by")
register_field(Biospecimen, "includes_dna", "includes DNA")
