"""The columns of CDISC's four tables, and the fields that they fill."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass

from core.errors import BadFile
from core.files.incoming import IncomingFile
from core.tables.header import make_table, names_found
from core.tables.limits import MAX_ROWS_TO_HEADER
from core.tables.reading import Grid, Table, read_grid, read_grids
from core.tables.text_reader import read_text
from core.tables.workbook_reader import is_workbook
from exchange.concepts.cells import Columns, day, flag, number_format, one_of, text, texts, whole_number

CONCEPT: Columns = {
    "name": ("short_name", text),
    "description": ("definition", text),
    "code": ("ncit_code", text),
    "parent": ("parent_bc_id", text),
    "categories": ("bc_categories", texts),
    "synonyms": ("synonyms", texts),
}
PUBLICATION: Columns = {"published": ("package_date", day), "result_scales": ("result_scales", texts)}
PROPERTY: Columns = {
    "identifier": ("dec_id", text),
    "code": ("ncit_dec_code", text),
    "label": ("dec_label", text),
    "data_type": ("data_type", text),
    "examples": ("example_set", texts),
}
_SPECIALIZATION: Columns = {
    "name": ("short_name", text),
    "concept": ("bc_id", text),
    "domain": ("domain", text),
    "published": ("package_date", day),
}
_VALUE: Columns = {
    "concept_property": ("dec_id", text),
    "mandatory": ("mandatory_variable", flag),
    "data_type": ("data_type", text),
    "length": ("length", whole_number),
    "significant_digits": ("significant_digits", whole_number),
    "list_name": ("codelist_submission_value", text),
}
SDTM_GROUP: Columns = {
    **_SPECIALIZATION,
    "first_version": ("sdtmig_start_version", text),
    "last_version": ("sdtmig_end_version", text),
    "source_variable": ("vlm_source", text),
}
SDTM_VALUE: Columns = {
    **_VALUE,
    "name": ("sdtm_variable", text),
    "fixed_value": ("assigned_value", text),
    "fixed_code": ("assigned_term", text),
    "needs_value": ("mandatory_value", flag),
    "is_non_standard": ("nsv_flag", flag),
    "subset_name": ("subset_codelist", text),
    "has_value_level_metadata": ("vlm_target", flag),
    "format": ("format", number_format),
    "predicate": ("predicate_term", text),
    **{name: (name, text) for name in ("role", "origin_type", "origin_source", "comparator")},
    **{name: (name, text) for name in ("subject", "linking_phrase", "object")},
}
CRF_GROUP: Columns = {
    **_SPECIALIZATION,
    "first_version": ("standard_start_version", text),
    "last_version": ("standard_end_version", text),
    "sdtm_specialization": ("vlm_group_id", text),
    "standard": ("standard", text),
    "layout": ("implementation_option", text),
    "scenario": ("scenario", text),
    "categories": ("categories", texts),
}
CRF_VALUE: Columns = {
    **_VALUE,
    "name": ("crf_item", text),
    "cdash_name": ("variable_name", text),
    "order": ("order_number", whole_number),
    "question": ("question_text", text),
    "prompt": ("prompt", text),
    "instructions": ("completion_instructions", text),
    "selection": ("selection_type", text),
    "is_hidden": ("display_hidden", flag),
    "is_derived": ("derived_variable", flag),
    "derivation": ("derivation_description", text),
    "fixed_value": ("prepopulated_term", text),
    "fixed_code": ("prepopulated_code", text),
    "sdtm_variables": ("sdtm_target_variable", texts),
    "annotation": ("sdtm_annotation", text),
    "mapping": ("sdtm_mapping", text),
}
DATASET: Columns = {"code": ("Dataset Name", text), "standard": ("Version", text)}
VARIABLE: Columns = {
    "name": ("Variable Name", text),
    "label": ("Variable Label", text),
    "type": ("Type", one_of(Char="text", Num="number")),
    "role": ("Role", text),
    "core": ("Core", one_of(Req="required", Exp="expected", Perm="permissible")),
    "cdisc_lists": ("CDISC CT Codelist Code(s)", texts),
    "format": ("Described Value Domain(s)", text),
    "values": ("Value List", texts),
}


@dataclass(frozen=True)
class Layout:
    # A header that has all of these is of this layout.
    marks: tuple[str, ...]
    required: tuple[str, ...]
    others: tuple[str, ...]

    @property
    def columns(self) -> list[str]:
        return list(dict.fromkeys([*self.marks, *self.required, *self.others]))


def _names(*groups: Columns) -> tuple[str, ...]:
    return tuple(column for group in groups for column, _ in group.values())


CRF_SPECIALIZATIONS = Layout(
    ("crf_group_id", "crf_item"),
    ("bc_id", "domain", "short_name"),
    (*_names(CRF_GROUP, CRF_VALUE), "codelist", "value_list", "value_display_list"),
)
SDTM_SPECIALIZATIONS = Layout(
    ("vlm_group_id", "sdtm_variable"),
    ("bc_id", "domain", "short_name"),
    (*_names(SDTM_GROUP, SDTM_VALUE), "codelist", "value_list"),
)
CONCEPTS = Layout(
    ("bc_id", "dec_label"),
    ("short_name", "dec_id"),
    (*_names(CONCEPT, PUBLICATION, PROPERTY), "system", "system_name", "code"),
)
VARIABLES = Layout(
    ("Dataset Name", "Variable Name", "Core"),
    ("Class", "Variable Label", "Type"),
    (*_names(DATASET, VARIABLE), "Variable Order"),
)
LAYOUTS = (CRF_SPECIALIZATIONS, SDTM_SPECIALIZATIONS, CONCEPTS, VARIABLES)
UNKNOWN = (
    "this is none of CDISC's tables of concepts, specializations or SDTM variables. They have the columns "
    + "; or ".join(", ".join(layout.marks) for layout in reversed(LAYOUTS))
    + "."
)


def is_concept_header(text: str) -> bool:
    """Whether one of these first lines of a table is the header of one of CDISC's four."""
    for line in text.splitlines()[:MAX_ROWS_TO_HEADER]:
        cells = set(map(_plain, re.split("[,;|\t]", line)))
        if any(cells.issuperset(map(_plain, layout.marks)) for layout in LAYOUTS):
            return True
    return False


def tables_in(
    file: IncomingFile, warn: Callable[[str], None], sheet: str | None
) -> Iterator[tuple[Layout, Table]]:
    """A workbook may hold several."""
    grids = [(grid, _layout_of(grid)) for grid in _grids(file, warn, sheet)]
    if not any(layout for _, layout in grids):
        raise BadFile(file.name, "", UNKNOWN)
    for grid, layout in grids:
        if layout is None:
            warn(f"{file.name}: the sheet “{grid.sheet}” is none of CDISC's tables, and was not read.")
            continue
        required = [*layout.marks, *layout.required]
        table = make_table(grid, required, [name for name in layout.columns if name not in required], warn)
        if not table.rows:
            raise BadFile(file.name, "", "the table has a header, and no rows.")
        if unread := [
            name for name in table.columns if name not in layout.columns and any(table.column(name))
        ]:
            warn(f"{file.name}: these columns are not known, and were not read: {', '.join(unread)}.")
        yield layout, table


def _grids(file: IncomingFile, warn: Callable[[str], None], sheet: str | None) -> list[Grid]:
    if not is_workbook(file):
        return [read_text(file, warn, [name for layout in LAYOUTS for name in layout.marks])]
    return [read_grid(file, warn=warn, sheet=sheet)] if sheet else read_grids(file, warn=warn)


def _layout_of(grid: Grid) -> Layout | None:
    return next((each for each in LAYOUTS if len(each.marks) in names_found(grid, each.marks)), None)


def _plain(name: str) -> str:
    return re.sub(r"[\W_]", "", name.casefold())
