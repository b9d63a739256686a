"""A dataset as CSV or as a workbook."""

from core.tables.writing import Sheet, write_csv, write_xlsx
from exchange.datasets.dataset import Dataset


def write_dataset_csv(dataset: Dataset) -> bytes:
    return write_csv(_data_sheet(dataset))


def write_dataset_xlsx(dataset: Dataset) -> bytes:
    rows = [(variable.name, variable.label, variable.type) for variable in dataset.variables]
    return write_xlsx([_data_sheet(dataset), Sheet("Variables", ["Variable", "Label", "Type"], rows)])


def _data_sheet(dataset: Dataset) -> Sheet:
    return Sheet(dataset.name, [variable.name for variable in dataset.variables], dataset.rows)
