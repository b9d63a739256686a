"""The rules of a property or a section, in words."""

from contextlib import suppress

from mdr.building.sentences import joined
from mdr.content.catalogue import Catalogue
from mdr.content.parts import Key
from mdr.properties.kinds import Clause, Condition, Property, PropertyGroup
from mdr.properties.scalars import Wrong
from mdr.properties.values import Field

VERBS = {
    "has-one-of": "is",
    "has-none-of": "is not",
    "has-any-value": "has a value",
    "has-no-value": "has no value",
}
VERBS_OF_SEVERAL = {"has-one-of": "includes", "has-none-of": "does not include"}


def limits(prop: Property) -> str:
    """Such as: More than 0 and at most 1."""
    phrases = [
        prop.bounds and prop.bounds.words(prop.type),
        prop.length and f"{prop.length.words()} characters",
        prop.count and f"{prop.count.words()} values",
    ]
    return " ".join(f"{phrase[0].upper()}{phrase[1:]}." for phrase in phrases if phrase)


def rules(catalogue: Catalogue, prop: Property) -> list[str]:
    """A sentence for each way in which it rests on other properties."""
    sentences = [
        f"{effect.capitalize()} when {condition_words(catalogue, condition)}."
        for effect, condition in prop.conditions.items()
    ]
    if parent := catalogue.get(Property, prop.depends_on):
        sentences.append(f"Its choices depend on “{parent.name}”.")
    return sentences


def section_rules(catalogue: Catalogue, group: PropertyGroup) -> list[str]:
    """Such as: Takes no edits until “Arms” is locked."""
    sentences = []
    for words, awaited in (("Takes no edits", group.edit_after), ("Cannot be locked", group.lock_after)):
        if names := [f"“{catalogue.name_of(Key(PropertyGroup.kind, each))}”" for each in awaited]:
            sentences.append(f"{words} until {joined(names, 'and')} {'are' if names[1:] else 'is'} locked.")
    return sentences


def condition_words(catalogue: Catalogue, condition: Condition) -> str:
    joint = ", and " if condition.match == "all" else ", or "
    return joint.join(_clause_words(catalogue, clause) for clause in condition.clauses)


def _clause_words(catalogue: Catalogue, clause: Clause) -> str:
    other, values, verbs = catalogue.get(Property, clause.property), list(clause.values), VERBS
    if other:
        field = Field(catalogue, other)
        verbs = VERBS | VERBS_OF_SEVERAL if other.many else VERBS
        with suppress(Wrong):
            values = [field.words(field.parse_one(text)) for text in values]
    return f"“{other.name if other else clause.property}” {verbs[clause.test]} {' or '.join(values)}".strip()
