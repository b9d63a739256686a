"""What each of CDISC's four tables says, before it is fitted into the library."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any, get_args

from core.tables.reading import Row, Table
from exchange.concepts import layouts
from exchange.concepts.cells import (
    Columns,
    distinct,
    groups_in,
    part_from,
    text,
    texts,
    value_in,
    where,
    whole_number,
)
from mdr.concepts.items import is_short_name
from mdr.concepts.kinds import Concept, Publication, PublishedProperty
from mdr.concepts.sdtm import SdtmDomain, Variable
from mdr.concepts.specializations import (
    CrfSpecialization,
    SdtmSpecialization,
    SpecializedField,
    SpecializedVariable,
)
from mdr.content.parts import Content
from mdr.terminology.kinds import OtherCode

Warn = Callable[[str], None]
# The template of a concept that fits no other.
GENERAL = "general"
RETIRED = "[retired]"
SYSTEMS = {name.casefold(): name for name in get_args(OtherCode.model_fields["system"].annotation)}


@dataclass(frozen=True)
class Entry:
    """An item, and the first of its rows."""

    identifier: str
    content: Content
    row: Row


def concepts_in(table: Table, warn: Warn) -> Iterator[Entry]:
    """They have no items yet: those depend on their specializations too."""
    for identifier, rows in groups_in(table, "bc_id", {**layouts.CONCEPT, **layouts.PUBLICATION}).items():
        described = [row for row in rows if any(row[column] for column, _ in layouts.PROPERTY.values())]
        properties = [(row, part_from(PublishedProperty, row, layouts.PROPERTY)) for row in described]
        codes = list(dict.fromkeys(code for row in rows for code in _other_codes(row, warn)))
        # With several codes, CDISC repeats the properties for each.
        repeats = warn if len({row["code"] for row in rows}) == 1 else lambda text: None
        publication = part_from(
            Publication,
            rows[0],
            layouts.PUBLICATION,
            is_retired=RETIRED in rows[0]["short_name"].casefold(),
            properties=distinct(properties, "dec_id", repeats),
        )
        more = {"template": GENERAL, "other_codes": codes, "publication": publication}
        yield Entry(identifier, part_from(Concept, rows[0], layouts.CONCEPT, **more), rows[0])


def sdtm_specializations_in(table: Table, warn: Warn) -> Iterator[Entry]:
    for identifier, rows in groups_in(table, "vlm_group_id", layouts.SDTM_GROUP).items():
        if not is_short_name(rows[0]["domain"]):
            raise rows[0].error("this should be a domain's code, such as VS.", "domain")
        parts = [(row, _variable(row)) for row in rows]
        variables = distinct(parts, "sdtm_variable", warn)
        content = part_from(SdtmSpecialization, rows[0], layouts.SDTM_GROUP, variables=variables)
        yield Entry(identifier, content, rows[0])


def crf_specializations_in(table: Table, warn: Warn) -> Iterator[Entry]:
    for identifier, rows in groups_in(table, "crf_group_id", layouts.CRF_GROUP).items():
        parts = [(row, _field(row, warn)) for row in rows]
        questions = sorted(distinct(parts, "crf_item", warn), key=lambda question: question.order or 0)
        content = part_from(CrfSpecialization, rows[0], layouts.CRF_GROUP, questions=questions)
        yield Entry(identifier, content, rows[0])


def domains_in(table: Table, warn: Warn) -> Iterator[Entry]:
    """Each has its class's name, which is not yet an identifier."""
    columns: Columns = {**layouts.DATASET, "sdtm_class": ("Class", text)}
    for code, rows in groups_in(table, "Dataset Name", columns).items():
        in_order = sorted(rows, key=lambda row: value_in(row, "Variable Order", whole_number) or 0)
        parts = [(row, part_from(Variable, row, layouts.VARIABLE)) for row in in_order]
        variables = distinct(parts, "Variable Name", warn)
        yield Entry(code, part_from(SdtmDomain, rows[0], columns, name=code, variables=variables), rows[0])


def _other_codes(row: Row, warn: Warn) -> Iterator[OtherCode]:
    codes, systems = texts(row["code"]), texts(row["system_name"] or row["system"])
    if codes and len(systems) not in (1, len(codes)):
        raise row.error("each code needs the name of its system.", "system_name")
    for code, system in zip(codes, systems * len(codes), strict=False):
        if system.casefold() in SYSTEMS:
            yield part_from(OtherCode, row, {}, code=code, system=SYSTEMS[system.casefold()])
        else:
            warn(f"{where(row)}: the code {code} was not read, as its system “{system}” is not known.")


def _variable(row: Row) -> SpecializedVariable:
    values = texts(row["value_list"]) or [text(row["assigned_value"])]
    choices = _choices(row, dict.fromkeys(values, ""))
    return part_from(SpecializedVariable, row, layouts.SDTM_VALUE, choices=choices)


def _field(row: Row, warn: Warn) -> SpecializedField:
    values, labels = texts(row["value_list"]), texts(row["value_display_list"])
    if labels and len(labels) != len(values):
        warn(f"{where(row)}: the labels were not read: there are {len(labels)}, for {len(values)} values.")
        labels = []
    terms = dict(zip(values, labels or [""] * len(values), strict=True)) or {
        text(row["prepopulated_term"]): ""
    }
    return part_from(SpecializedField, row, layouts.CRF_VALUE, choices=_choices(row, terms))


def _choices(row: Row, labels: dict[str, str]) -> dict[str, Any] | None:
    """Terms are named by value alone. A code would tie them to one release of the terminology."""
    terms = [{"value": value, "label": label} for value, label in labels.items() if value]
    return {"cdisc_list": row["codelist"], "terms": terms} if terms or row["codelist"] else None
