"""The library's properties as one study asks them."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from mdr.content.catalogue import Catalogue
from mdr.content.parts import Key
from mdr.properties.choices import choices_under
from mdr.properties.kinds import Property
from mdr.properties.sheet import assess
from mdr.properties.values import Field, Value, each, is_blank
from studies.answers.facts import stored_values, value_words, with_values
from studies.answers.indication import INDICATION
from studies.answers.shapes import misfit
from studies.design.population import AGE, PLANNED_COMPLETION, PLANNED_ENROLMENT, SEX, Population
from studies.design.tree import PROPERTIES, DesignTree
from studies.sections.layout import Layout, Place, layout_of

# USDM has each of these in the population, or else in all its cohorts. A cohort's field has the same name.
FROM_COHORTS = (AGE.key, SEX.key, PLANNED_ENROLMENT.key, PLANNED_COMPLETION.key)


def as_asked(catalogue: Catalogue, design: DesignTree, values: Mapping[str, Value]) -> Catalogue:
    """Without the demands that the design meets in another way, or that no answer could meet."""
    changes = {Key(Property.kind, key): prop for key, prop in _adapted(catalogue, design, values)}
    return catalogue.with_changes(changes) if changes else catalogue


def _adapted(
    catalogue: Catalogue, design: DesignTree, values: Mapping[str, Value]
) -> Iterator[tuple[str, Property]]:
    cohorts = design.section(Population).cohorts
    for key, typed in PROPERTIES.items():
        if (prop := catalogue.get(Property, key)) is None:
            continue
        if reason := misfit(Field(catalogue, prop), typed):
            why = f"{reason} Ask a curator to mend it."
            yield key, Property(name=prop.name, type="text", is_long=True, read_only=True, description=why)
        elif key in FROM_COHORTS and cohorts and all(getattr(cohort, key) for cohort in cohorts):
            why = f"{prop.description} Each cohort gives its own, so this may stay empty.".strip()
            yield key, prop.replace(required=False, required_when=None, description=why)
    prop = catalogue.get(Property, INDICATION)
    if prop and prop.depends_on and INDICATION in values and INDICATION not in design.facts:
        # It is read from the design's list. A file's areas are seldom the library's, and that is no fault.
        offered = choices_under(catalogue, prop, each(values.get(prop.depends_on))).choices
        if not set(each(values[INDICATION])) <= {choice.value for choice in offered}:
            yield INDICATION, prop.replace(depends_on="")


@dataclass(frozen=True)
class Hidden:
    """A stored value whose property the study's other answers hide."""

    key: str
    field: Field
    place: Place
    value: Value

    @property
    def words(self) -> str:
        return value_words(self.field, self.value)


def hidden_values(catalogue: Catalogue, layout: Layout, values: Mapping[str, Value]) -> dict[str, Hidden]:
    hidden = {}
    for place in layout.places.values():
        held = {key: p for branch in place.branch.walk() for key, p in branch.properties.items()}
        if any(prop.shown_when and key in values for key, prop in held.items()):
            for key, state in assess(catalogue, held, stored=values).states.items():
                if not (state.shown or is_blank(values.get(key))):
                    hidden[key] = Hidden(key, state.field, place, values[key])
    return hidden


def newly_hidden(
    catalogue: Catalogue, layout: Layout, values: Mapping[str, Value], changes: Mapping[str, Value]
) -> list[Hidden]:
    """The values that these changes would hide."""
    after = hidden_values(catalogue, layout, {**values, **changes}) if changes else {}
    before = hidden_values(catalogue, layout, values) if after else {}
    return [hidden for key, hidden in after.items() if key not in before]


def without_newly_hidden(old: Catalogue, new: Catalogue, design: DesignTree) -> DesignTree:
    """For a move to other standards, whose conditions may hide what the old ones asked for."""
    before, after = (hidden_values(c, layout_of(c), stored_values(c, design)) for c in (old, new))
    gone = [key for key in after if key not in before and key in design.facts and old.get(Property, key)]
    return with_values(new, design, dict.fromkeys(gone))
