"""The five trial design datasets of a design. `docs/exports.md` says what goes where."""

import re
from collections.abc import Iterator

from designer.design import ARM_CODE_LENGTH, ELEMENT_CODE_LENGTH
from exchange.datasets.dataset import Dataset
from exchange.datasets.writing import write_dataset
from exchange.formats import Order, Warn
from exchange.sdtm.arms import ta_rows, te_rows
from exchange.sdtm.context import Context
from exchange.sdtm.summary import ts_rows
from exchange.sdtm.variables import TA, TE, TI, TS, TV, Row
from exchange.sdtm.visits import tv_rows
from mdr.content.catalogue import Catalogue
from studies.design.checks import repeated
from studies.design.codes import criterion_codes
from studies.design.identification import SPONSOR_VERSION, Identification
from studies.design.population import Exclusion, Inclusion, Population
from studies.design.tree import DesignTree

CODE_LENGTHS = {"ARMCD": ARM_CODE_LENGTH, "ETCD": ELEMENT_CODE_LENGTH, "IETESTCD": 8}
CRITERION_CODE = re.compile(r"[A-Za-z_][A-Za-z0-9_]*")


def write_trial_design(order: Order) -> dict[str, bytes]:
    datasets = trial_design(
        order.design, number=order.number, version=order.version, warn=order.warn, catalogue=order.catalogue
    )
    study_id = _study_id(Context(order.design, order.warn), order.number)
    return {
        f"{dataset.name.lower()}.{order.file_type}": write_dataset(
            dataset, order.file_type, study_id=study_id
        )
        for dataset in datasets
    }


def trial_design(
    design: DesignTree, *, number: str, version: str, warn: Warn, catalogue: Catalogue | None = None
) -> list[Dataset]:
    """With the study's catalogue, TS also takes the answers whose properties name a parameter."""
    context = Context(design, warn, catalogue)
    rows = {
        TA: ta_rows(context),
        TE: te_rows(context),
        TV: tv_rows(context),
        TI: _ti_rows(context, context.text(design.fact(SPONSOR_VERSION)) or version),
        TS: ts_rows(context),
    }
    datasets = [domain.dataset(_study_id(context, number), records, warn) for domain, records in rows.items()]
    for dataset in datasets:
        _check_keys(dataset, warn)
    return datasets


def _study_id(context: Context, number: str) -> str:
    return context.text(context.design.section(Identification).sponsor_identifier()) or number


def _ti_rows(context: Context, version: str) -> Iterator[Row]:
    sections = [context.design.section(Inclusion), context.design.section(Exclusion)]
    criteria = [(section, criterion) for section in sections for criterion in section.criteria]
    texts = context.distinct(
        {c.uid: context.text(c.text, c) or context.text(c.name) or "Criterion" for _, c in criteria}, "IETEST"
    )
    for (section, criterion), code in zip(criteria, criterion_codes(sections), strict=True):
        if not CRITERION_CODE.fullmatch(code):
            context.warn(f"TI: IETESTCD {code} should have only letters, digits and _, and no digit first.")
        cohorts = context.design.section(Population).only_for(criterion.uid)
        yield {
            "IETESTCD": code,
            "IETEST": texts[criterion.uid],
            "IECAT": section.kind.upper(),
            "IESCAT": context.text(criterion.subcategory or "; ".join(cohort.name for cohort in cohorts)),
            "TIVERS": version,
        }


def _check_keys(dataset: Dataset, warn: Warn) -> None:
    """Codes and numbers that someone gave are written as given, and named here if they break the rules."""
    records = [dict(zip((v.name for v in dataset.variables), row, strict=True)) for row in dataset.rows]
    keys = dataset.keys[1:]
    for key in repeated(" ".join(str(record[name]) for name in keys).strip() for record in records):
        warn(f"{dataset.name}: several rows have the key {key} ({', '.join(keys)}).")
    for name in set(keys) & CODE_LENGTHS.keys():
        for record in records:
            if len(str(record[name])) > CODE_LENGTHS[name]:
                warn(f"{dataset.name}: {name} {record[name]} is longer than {CODE_LENGTHS[name]} characters.")
