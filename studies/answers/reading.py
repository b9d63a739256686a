"""A section's answers, arranged to be read."""

from dataclasses import dataclass

from mdr.properties.outline import Branch
from mdr.properties.sheet import Sheet, State
from mdr.properties.values import each, is_blank
from studies.answers.facts import value_words
from studies.authoring import Authoring
from studies.design.text import plain_text


@dataclass(frozen=True)
class Line:
    key: str
    state: State
    # One for each row of a list that is too long to run together.
    texts: list[str]

    @property
    def name(self) -> str:
        return self.state.field.property.name

    @property
    def words(self) -> str:
        return "; ".join(self.texts)

    @property
    def is_link(self) -> bool:
        """Only a value that has passed as a web address."""
        return self.state.field.property.type == "url" and self.state.value is not None


@dataclass(frozen=True)
class Block:
    heading: str
    lines: list[Line]


@dataclass(frozen=True)
class Reading:
    blocks: list[Block]
    # Those that may stay blank and do, and those that hold a value although they are not asked.
    blank: list[Line]
    hidden: list[Line]

    @property
    def can_be_edited(self) -> bool:
        return any(
            line.state.editable for lines in (self.blank, *(b.lines for b in self.blocks)) for line in lines
        )


def reading_of(authoring: Authoring, section: Branch, sheet: Sheet) -> Reading:
    reading = Reading([], [], [])
    for branch in section.walk():
        lines: list[Line] = []
        for key in branch.properties:
            state = sheet.states[key]
            line = Line(key, state, _texts(authoring, key, state))
            if state.shown:
                (lines if line.texts or state.lacks else reading.blank).append(line)
            elif line.texts:
                reading.hidden.append(line)
        if lines:
            reading.blocks.append(Block("" if branch is section else branch.group.name, lines))
    return reading


def _texts(authoring: Authoring, key: str, state: State) -> list[str]:
    field, fact = state.field, authoring.design.facts.get(key)
    value = authoring.values.get(key) if state.value is None else state.value
    if is_blank(value):
        return []
    if isinstance(fact, str):
        return [plain_text(authoring.design, fact)]
    has_rows = state.value and field.property.many and field.property.type in ("compound", "url")
    return [value_words(field, row, fact) for row in (each(value) if has_rows else [value])]
