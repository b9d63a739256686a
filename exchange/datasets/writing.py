"""Write a dataset in any of the formats."""

from core.errors import Invalid
from exchange.datasets.dataset import Dataset
from exchange.datasets.dataset_json import write_dataset_json
from exchange.datasets.spreadsheets import write_dataset_csv, write_dataset_xlsx
from exchange.datasets.values import with_typed_values
from exchange.datasets.xpt import write_xpt

FILE_TYPES = ("xpt", "csv", "json", "xlsx")


def write_dataset(dataset: Dataset, file_type: str, *, study_id: str) -> bytes:
    dataset = with_typed_values(dataset)
    match file_type:
        case "xpt":
            return write_xpt(dataset)
        case "csv":
            return write_dataset_csv(dataset)
        case "json":
            return write_dataset_json(dataset, study_id)
        case "xlsx":
            return write_dataset_xlsx(dataset)
    raise Invalid(f"A dataset cannot be written as “{file_type}”. Choose one of {', '.join(FILE_TYPES)}.")
