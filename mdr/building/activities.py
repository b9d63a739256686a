"""What is done at a visit: what it collects, what it takes, and which studies need it."""

import re
from collections.abc import Iterator
from decimal import Decimal
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from mdr.building.scope import Scope
from mdr.concepts.kinds import ConceptCollection
from mdr.content.catalogue import Catalogue
from mdr.content.parts import Content, FieldFault, Line, Name, Picks, Refers, require_distinct

# The strictest first.
Need = Literal["mandatory", "recommended", "optional"]
Position = Annotated[int, Field(ge=0, le=1_000_000)]


class ActivityGroup(Content):
    kind = "activity-group"
    label = "activity group"
    plural = "activity groups"
    about = "A heading under which activities stand in a schedule."

    position: Position = Field(0, description="Lower numbers come first.")


class NeedRule(Scope):
    need: Need = Field(description="In a study that fits all of the above.")
    reason: Line = ""

    @model_validator(mode="after")
    def _check_scope(self) -> Self:
        if not self.narrowness:
            raise FieldFault("indications", "Choose an area, an indication, a phase or a type of study.")
        return self

    @property
    def caption(self) -> str:
        return ", ".join([*self.therapeutic_areas, *self.indications, *self.phases, *self.study_types])


class Activity(Content):
    kind = "activity"
    label = "activity"
    plural = "activities"
    about = "A row of a schedule, with the concepts that it collects, its cost and its burden."
    shown_by_panel = ("need", "rules")

    group: Annotated[Name, Refers(ActivityGroup.kind)]
    position: Position = Field(0, description="Lower numbers come first in the group.")
    synonyms: tuple[Line, ...] = Field((), description="What other schedules call it.")
    concepts: tuple[Annotated[Name, Refers("concept")], ...] = ()
    collections: tuple[Annotated[Name, Refers("concept-collection")], ...] = Field(
        (), title="Concept collections"
    )
    serves_safety: bool = Field(False, description="It is worth doing even where no endpoint needs it.")
    cost: Decimal | None = Field(None, ge=0, max_digits=14, decimal_places=4, description="Each time.")
    currency: Annotated[Line, Picks("currencies")] = ""
    minutes: int | None = Field(None, ge=0, le=100_000, description="Of the site's time.")
    burden: int | None = Field(
        None,
        ge=0,
        le=10,
        title="Burden (0 to 10)",
        description="On the patient, from 0 (none) to 10 (such as surgery).",
    )
    blood_volume: Decimal | None = Field(None, ge=0, le=1_000, decimal_places=3, title="Blood volume (mL)")
    figures_are_illustrative: bool = Field(False, description="They are examples, and unfit for a budget.")
    staff: tuple[Name, ...] = Field((), title="Needed staff")
    equipment: tuple[Name, ...] = Field((), title="Needed equipment")
    need: Need = Field("optional", title="Usual need", description="In a study that none of the rules fits.")
    rules: tuple[NeedRule, ...] = Field(
        (),
        title="Rules for kinds of study",
        description="The narrowest that fits a study decides; of equally narrow ones, the strictest.",
    )

    @model_validator(mode="after")
    def _check_activity(self) -> Self:
        for field in ("concepts", "collections", "staff", "equipment"):
            require_distinct(field, getattr(self, field))
        if self.cost is not None and not self.currency:
            raise FieldFault("currency", "A cost needs its currency.")
        if self.currency and not re.fullmatch("[A-Z]{3}", self.currency):
            raise FieldFault("currency", "A currency is three capital letters, such as EUR.")
        return self

    def search_words(self) -> Iterator[str]:
        yield from (*self.synonyms, *self.staff, *self.equipment)

    def all_concepts(self, catalogue: Catalogue) -> tuple[str, ...]:
        """Its own, and then those of its collections, each once."""
        collections = filter(None, (catalogue.get(ConceptCollection, name) for name in self.collections))
        members = (concept for collection in collections for concept in collection.concepts)
        return tuple(dict.fromkeys([*self.concepts, *members]))
