"""Answers to the library's properties, for which USDM has no attribute. Each is an extension of the version.

Only a study's standards can say what an answer means, so the reader leaves them unread, for `with_answers`.
"""

from collections.abc import Iterator
from contextlib import suppress
from typing import Any

from pydantic import BaseModel, ValidationError

from core.errors import Invalid
from exchange.formats import Warn
from exchange.usdm.remainder import ANSWER, kept_of_version, with_kept_of_version
from exchange.usdm.source import Json, extend, extension_text
from mdr.content.catalogue import Catalogue
from mdr.properties.choices import Choice, Listing, Sources
from mdr.properties.kinds import Property
from mdr.properties.scalars import Wrong, parse_scalar
from mdr.properties.values import Field
from studies.answers.facts import with_values
from studies.design.tree import PROPERTIES, Answers, DesignTree
from studies.design.values import Answer
from studies.sections.layout import layout_of

# What a sponsor signs in to the registry with.
ACCOUNT_FIELDS = {"id_info/org_name", "sponsors/resp_party/investigator_username"}


class Carried(BaseModel):
    property: str
    value: Any
    # Each entry of an outside list in the value: the list's name, the entry's value and its label.
    entries: list[tuple[str, str, str]] = []


def write_answers(design: DesignTree, catalogue: Catalogue, version: Json, warn: Warn) -> None:
    facts = design.section(Answers).facts
    answers = {key: fact for key, fact in sorted(facts.items()) if isinstance(fact, Answer)}
    if answers and (unread := version.get("extensionAttributes")):
        version["extensionAttributes"] = [each for each in unread if _property_of(each) not in answers]
    for key, answer in answers.items():
        prop = catalogue.get(Property, key)
        if reason := _why_it_stays(Field(catalogue, prop)) if prop else "the study's standards lack it":
            warn(f"The answer to “{answer.question or key}” is left out: {reason}.")
            continue
        carried = {"property": key, "question": answer.question, "value": answer.answer}
        entries = {"entries": answer.names} if answer.names else {}
        extend(version, ANSWER, carried | {"words": answer.words} | entries)


def with_answers(design: DesignTree, catalogue: Catalogue, held: DesignTree, warn: Warn) -> DesignTree:
    """Each of a file's answers is checked and worded as if typed. `held` is the draft that it replaces."""
    layout, unread, taken = layout_of(catalogue), [], set()
    for member in kept_of_version(design, "extensionAttributes"):
        if (text := extension_text(member, ANSWER)) is None:
            unread.append(member)
            continue
        name = "a question"
        try:
            carried = _parsed(text)
            key, prop = carried.property, catalogue.get(Property, carried.property)
            name = f"“{prop.name if prop else key[:100]}”"
            if not prop or key in PROPERTIES or not layout.place_of_property(key):
                raise Wrong("The study's standards take no such answer.")
            if key in taken:
                raise Wrong("The file has answered it already.")
            design = _answered(design, Field(catalogue, prop, _sources(carried)), carried, held)
            taken.add(key)
        except (Wrong, Invalid) as fault:
            warn(f"The file's answer to {name} is kept for the USDM export only. {fault}")
            unread.append(member)
    return with_kept_of_version(design, "extensionAttributes", unread)


def _answered(design: DesignTree, field: Field, carried: Carried, held: DesignTree) -> DesignTree:
    if reason := _why_it_stays(field):
        raise Wrong(f"No file may give it: {reason}.")
    key, old = carried.property, held.section(Answers).facts.get(carried.property)
    if isinstance(old, Answer) and old.answer == carried.value:
        section = design.section(Answers)
        return design.with_sections(section.replace(facts={**section.facts, key: old}))
    return with_values(field.catalogue, design, {key: field.check(carried.value)}, field.sources)


def _why_it_stays(field: Field) -> str:
    for prop in _with_parts(field):
        if prop.type == "user":
            return "it names a user's account"
        if not ACCOUNT_FIELDS.isdisjoint(prop.ctgov_fields):
            return "it names an account at ClinicalTrials.gov"
    return ""


def _with_parts(field: Field) -> Iterator[Property]:
    yield field.property
    for part in field.parts.values():
        yield from _with_parts(part)


def _parsed(text: str) -> Carried:
    try:
        return Carried.model_validate_json(text)
    except ValidationError:
        raise Wrong("It should be JSON with a property and a value.") from None


def _property_of(member: Any) -> str | None:
    with suppress(Wrong):
        return _parsed(extension_text(member, ANSWER) or "").property
    return None


def _sources(carried: Carried) -> Sources:
    """A load waits for no outside service, so the file's word is taken for that service's entries."""
    lists: dict[str, list[Choice]] = {}
    for name, value, label in carried.entries:
        lists.setdefault(name, []).append(Choice(value, str(parse_scalar("text", label))))
    return Sources(lists={name: Listing(tuple(choices)) for name, choices in lists.items()})
