"""A design is a list of sections. Each app brings its own kinds of section."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any, ClassVar, Generic, Self, TypeVar, cast

from pydantic import Field, StrictBool, field_validator, model_validator

from mdr.content.parts import Key
from studies.design.values import Answer, Code, Quantity, Range
from studies.store.nodes import Node, succeeding, values_in

Fact = StrictBool | str | Code | Quantity | Range | Answer | tuple[Code, ...]
S = TypeVar("S", bound="Section")
T = TypeVar("T")

SECTIONS: list[type["Section"]] = []
PROPERTIES: dict[str, "Property[Any]"] = {}


class Section(Node):
    """Typed nodes for what has structure, and `facts` for plain values under their property keys."""

    title: ClassVar[str]

    facts: Mapping[str, Fact] = Field(default_factory=dict)

    @model_validator(mode="before")
    @classmethod
    def _name_after_kind(cls, fields: dict[str, Any]) -> dict[str, Any]:
        return fields | {"uid": f"section:{cls.kind}"}

    @field_validator("facts")
    @classmethod
    def _check_facts(cls, facts: Mapping[str, Fact]) -> Mapping[str, Fact]:
        for key, value in facts.items():
            if key in PROPERTIES and not isinstance(value, PROPERTIES[key].holds):
                raise ValueError(f"{PROPERTIES[key].label} cannot be {value}")
        return facts

    @property
    def caption(self) -> str:
        return self.title

    def own_citations(self) -> Iterator[Key]:
        for key, fact in self.facts.items():
            yield Key("property", key)
            for value in values_in(fact):
                yield from value.own_citations()


def register_section(section: type[S]) -> type[S]:
    SECTIONS.append(section)
    return section


@dataclass(frozen=True)
class Property(Generic[T]):
    """A plain fact. Its key is stored in designs and relied on by exporters: it never changes."""

    section: type[Section]
    key: str
    label: str
    holds: Any

    def __post_init__(self) -> None:
        PROPERTIES[self.key] = self


class DesignTree(Node):
    kind = "design"

    uid: str = "section:design"
    sections: tuple[Section, ...] = ()

    def section(self, kind: type[S]) -> S:
        return next((section for section in self.sections if type(section) is kind), None) or kind()

    def with_sections(self, *sections: Section) -> Self:
        merged = {section.kind: section for section in (*self.sections, *sections)}
        return self.replace(sections=tuple(merged[kind] for kind in sorted(merged)))

    def completed(self) -> Self:
        """The design with an empty section of each kind that it lacks."""
        missing = [kind() for kind in SECTIONS if not any(type(s) is kind for s in self.sections)]
        return self.with_sections(*missing) if missing else self

    @cached_property
    def facts(self) -> Mapping[str, Fact]:
        """Those of all its sections, by property key."""
        return {key: fact for section in self.sections for key, fact in section.facts.items()}

    def section_holding(self, uid: str) -> Section | None:
        return next((s for s in self.sections if s.uid == uid or uid in s.by_uid), None)

    def fact(self, wanted: Property[T]) -> T | None:
        return cast(T | None, self.section(wanted.section).facts.get(wanted.key))

    def with_fact(self, changed: Property[T], value: T | None) -> Self:
        section = self.section(changed.section)
        facts = dict(section.facts)
        old = facts.pop(changed.key, None)
        if value not in (None, "", ()):
            facts[changed.key] = succeeding(old, value)
        return self.with_sections(section.replace(facts=facts))

    def dangling(self) -> frozenset[str]:
        return self.references - self.by_uid.keys()


@register_section
class Answers(Section):
    """An `Answer` for each property that has no `Property` in code, in whichever section it is asked."""

    kind = "answers"
    title = "Answers"


@register_section
class Remainder(Section):
    """What an imported file said of the study as a whole and we do not model, in `extra`.

    It can be large, so it stands apart from the nodes that edits replace.
    """

    kind = "remainder"
    title = "Other imported content"
