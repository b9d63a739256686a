"""A dataset as CDISC Dataset-JSON 1.1."""

import json
from datetime import UTC, datetime

from exchange.datasets.dataset import Dataset

DATA_TYPES = {"text": "string", "integer": "integer", "float": "float"}


def write_dataset_json(dataset: Dataset, study_id: str) -> bytes:
    # In the standard's order: a streaming reader needs the metadata before the rows.
    document = {
        "datasetJSONCreationDateTime": datetime.now(UTC).isoformat(timespec="seconds"),
        "datasetJSONVersion": "1.1.0",
        "studyOID": study_id,
        "itemGroupOID": f"IG.{dataset.name}",
        "records": len(dataset.rows),
        "name": dataset.name,
        "label": dataset.label,
        "columns": [_column(dataset, index) for index in range(len(dataset.variables))],
        "rows": dataset.rows,
    }
    return json.dumps(document, ensure_ascii=False, allow_nan=False, separators=(",", ":")).encode()


def _column(dataset: Dataset, index: int) -> dict[str, str | int]:
    variable = dataset.variables[index]
    column: dict[str, str | int] = {
        "itemOID": f"IT.{dataset.name}.{variable.name}",
        "name": variable.name,
        "label": variable.label,
        "dataType": DATA_TYPES[variable.type],
    }
    if variable.type == "text":
        column["length"] = max((len(str(row[index])) for row in dataset.rows), default=0) or 1
    if variable.name in dataset.keys:
        column["keySequence"] = dataset.keys.index(variable.name) + 1
    return column
