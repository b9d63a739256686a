"""What a coded, user or outside-list property offers."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field

from mdr.content.catalogue import Catalogue
from mdr.content.fields import references
from mdr.content.parts import Key
from mdr.properties.kinds import Property

CHOSEN = ("coded", "user", "outside-list")


@dataclass(frozen=True)
class Choice:
    value: str
    label: str
    # CDISC's, for a term that has one.
    code: str = ""


@dataclass(frozen=True)
class Listing:
    choices: tuple[Choice, ...] = ()
    # For the user: why the choices are missing, or may be out of date.
    notice: str = ""


@dataclass(frozen=True)
class Sources:
    """The choices that the library does not hold."""

    # Who holds each role in the study.
    holders: Mapping[str, Sequence[Choice]] = field(default_factory=dict)
    # By the outside list's name. `mdr.properties.outside.listings` reads them.
    lists: Mapping[str, Listing] = field(default_factory=dict)


NO_SOURCES = Sources()


def all_choices(catalogue: Catalogue, prop: Property, sources: Sources = NO_SOURCES) -> Listing:
    """Whatever the value of the property that it depends on."""
    if prop.type == "outside-list":
        absent = Listing(notice=f"The list “{prop.outside_list}” is not set up. Ask an administrator.")
        return sources.lists.get(prop.outside_list, absent)
    if prop.type == "user":
        people = {user for role in prop.roles or sources.holders for user in sources.holders.get(role, ())}
        return Listing(_by_label(people), "" if people else "Nobody in the study holds a role that fits.")
    if prop.choices:
        terms = tuple(Choice(term.value, str(term), term.code) for term in prop.choices.allowed(catalogue))
        return Listing(terms, "" if terms else "The list of these choices is missing, or not yet loaded.")
    keys = (key for key in catalogue if key.kind == prop.item_kind)
    items = _by_label([Choice(key.identifier, catalogue.name_of(key)) for key in keys])
    return Listing(items, "" if items else "The library has nothing to offer here yet.")


def choices_under(catalogue: Catalogue, prop: Property, chosen: Collection[str]) -> Listing:
    """Given the values of the property that it depends on. A term with no parents is always offered."""
    parent, listing = catalogue.get(Property, prop.depends_on), all_choices(catalogue, prop)
    if parent is None or not listing.choices:
        return listing
    if prop.choices:
        terms = prop.choices.allowed(catalogue)
        offered = {term.value for term in terms if not term.parents or set(term.parents) & set(chosen)}
    else:
        wanted = {Key(parent.item_kind, value) for value in chosen}
        items = {c.value: catalogue.find(Key(prop.item_kind, c.value)) for c in listing.choices}
        offered = {value for value, item in items.items() if item and wanted.intersection(references(item))}
    if offered:
        return Listing(tuple(choice for choice in listing.choices if choice.value in offered))
    notice = "Nothing is offered for this answer to “{}”." if chosen else "Answer “{}” first."
    return Listing(notice=notice.format(parent.name))


def _by_label(choices: Collection[Choice]) -> tuple[Choice, ...]:
    return tuple(sorted(choices, key=lambda choice: (choice.label.casefold(), choice.value)))
