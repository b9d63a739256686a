"""The state of each property, given the values of the others."""

from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass

from mdr.content.catalogue import Catalogue
from mdr.properties.choices import NO_SOURCES, Listing, Sources, choices_under
from mdr.properties.kinds import Clause, Condition, Property
from mdr.properties.scalars import Wrong
from mdr.properties.values import Field, Value, each


@dataclass(frozen=True)
class State:
    field: Field
    shown: bool
    editable: bool
    required: bool
    # What it offers now, if it has choices.
    listing: Listing | None
    # None where it is hidden, blank or wrong.
    value: Value
    # Why the value cannot be stored.
    fault: str

    @property
    def lacks(self) -> str:
        """What is still wanted. A draft may be stored without it."""
        count = self.field.property.count
        if self.value is None:
            return "This is required." if self.required and not self.fault else ""
        if count and count.falls_short("integer", str(len(self.value))):
            return f"The number of values must be {count.words()}."
        return ""

    @property
    def words(self) -> str:
        return self.field.words(self.value)


@dataclass(frozen=True)
class Sheet:
    states: Mapping[str, State]
    # What to store: the values that differ from the stored ones, with None for one that was cleared.
    # A hidden, read-only or wrong one is never here, so what is stored for it stays.
    changes: Mapping[str, Value]

    @property
    def faults(self) -> dict[str, str]:
        return {key: state.fault for key, state in self.states.items() if state.fault}

    @property
    def lacking(self) -> dict[str, str]:
        return {key: state.lacks for key, state in self.states.items() if state.lacks}

    @property
    def is_complete(self) -> bool:
        return not (self.faults or self.lacking)

    @property
    def required(self) -> int:
        return sum(state.required for state in self.states.values())

    @property
    def answered(self) -> int:
        """How many of the required ones."""
        return sum(s.required and not (s.fault or s.lacks) for s in self.states.values())


def assess(
    catalogue: Catalogue,
    keys: Iterable[str],
    *,
    stored: Mapping[str, Value],
    entered: Mapping[str, object] | None = None,
    sources: Sources = NO_SOURCES,
) -> Sheet:
    """The properties of these keys, with what was entered for them laid over what is stored.

    `stored` is the whole study's, since a condition may look at another section. What is entered for a
    hidden or read-only property, or for one that is not among the keys, is ignored.
    """
    own = [key for key in keys if catalogue.get(Property, key)]
    given = {key: value for key, value in (entered or {}).items() if key in own}
    settling = _Settling(catalogue, sources, stored, given, set(own))
    states = {key: settling.state(key) for key in own}
    changes = {
        key: state.value
        for key, state in states.items()
        if key in given and state.editable and not state.fault and state.value != settling.stored(key)
    }
    return Sheet(states, changes)


def defaults(catalogue: Catalogue) -> dict[str, Value]:
    """The values that a new study starts with."""
    values = {}
    for key, prop in catalogue.all(Property).items():
        # A draft's default may not fit its type. The draft's faults say so.
        with suppress(Wrong):
            if prop.default:
                values[key] = Field(catalogue, prop).default()
    return values


def relied_on(catalogue: Catalogue, keys: Iterable[str]) -> list[str]:
    """The other properties on which the state of these rests, each after those that it rests on."""
    own, seen, found = dict.fromkeys(keys), set(), []

    def visit(key: str) -> None:
        if key not in seen and (prop := catalogue.get(Property, key)):
            seen.add(key)
            for other in prop.relies_on():
                visit(other)
            found.append(key)

    for key in own:
        visit(key)
    return [key for key in found if key not in own]


@dataclass(frozen=True)
class _Settled:
    shown: bool = False
    editable: bool = False
    listing: Listing | None = None
    value: Value = None
    fault: str = ""


class _Settling:
    """Settles each property once, after those that it rests on."""

    def __init__(
        self,
        catalogue: Catalogue,
        sources: Sources,
        stored: Mapping[str, Value],
        entered: Mapping[str, object],
        checked: set[str],
    ) -> None:
        self._catalogue = catalogue
        self._stored = stored
        self._entered = entered
        self._checked = checked
        self._fields = {key: Field(catalogue, p, sources) for key, p in catalogue.all(Property).items()}
        self._settled: dict[str, _Settled] = {}

    def state(self, key: str) -> State:
        # Being required changes no value, so two properties may each make the other required.
        field, own = self._fields[key], self._settle(key)
        prop = field.property
        required = own.shown and (prop.required or self._holds(prop.required_when, otherwise=False))
        return State(field, own.shown, own.editable, required, own.listing, own.value, own.fault)

    def stored(self, key: str) -> Value:
        """Where it cannot be read as the property's type, as it is."""
        with suppress(Wrong):
            return self._fields[key].parse(self._stored.get(key))
        return self._stored[key]

    def _settle(self, key: str) -> _Settled:
        if key not in self._settled:
            # What a circle finds on coming back here. A library that has one also has a fault.
            self._settled[key] = _Settled()
            if key in self._fields:
                self._settled[key] = self._work_out(key, self._fields[key])
        return self._settled[key]

    def _work_out(self, key: str, field: Field) -> _Settled:
        prop, listing = field.property, field.listing
        if prop.depends_on:
            listing = choices_under(self._catalogue, prop, each(self._settle(prop.depends_on).value))
        if not self._holds(prop.shown_when):
            return _Settled(listing=listing)
        editable = not prop.read_only and self._holds(prop.editable_when)
        try:
            stored = field.parse(self._stored.get(key))
        except Wrong:
            stored = None
        try:
            if editable and key in self._checked:
                value = field.check(self._entered.get(key, self._stored.get(key)), stored)
                self._check_offered(field, value, listing)
            else:
                value = field.default() if stored is None and prop.read_only else stored
        except Wrong as wrong:
            return _Settled(True, editable, listing, fault=str(wrong))
        return _Settled(True, editable, listing, value)

    def _check_offered(self, field: Field, value: Value, listing: Listing | None) -> None:
        parent = self._fields.get(field.property.depends_on)
        if parent and listing:
            offered = {choice.value for choice in listing.choices}
            for member in each(value):
                if member in field.labels and member not in offered:
                    name = parent.property.name
                    raise Wrong(f"“{field.words(member)}” does not go with the answer to “{name}”.")

    def _holds(self, condition: Condition | None, otherwise: bool = True) -> bool:
        if condition is None:
            return otherwise
        return (all if condition.match == "all" else any)(map(self._is_true, condition.clauses))

    def _is_true(self, clause: Clause) -> bool:
        values = each(self._settle(clause.property).value)
        if values and clause.values:
            field, wanted = self._fields[clause.property], []
            for text in clause.values:
                with suppress(Wrong):
                    wanted.append(field.parse_one(text))
            values = [value for value in values if any(field.same(value, other) for other in wanted)]
        return bool(values) == (clause.test in ("has-one-of", "has-any-value"))
