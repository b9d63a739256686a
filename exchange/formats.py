"""The formats that a design is exported in. Upper floors register more."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from django.utils.module_loading import import_string

from core.errors import Invalid
from exchange.revisions import Revision
from mdr.content.catalogue import Catalogue
from studies.comparing.comparison import Comparison
from studies.design.tree import DesignTree

Warn = Callable[[str], None]


@dataclass(frozen=True)
class Order:
    """What a writer is asked for."""

    design: DesignTree
    number: str
    version: str
    file_type: str
    warn: Warn
    # For a format that compares.
    comparison: Comparison | None = None
    # The study's standards, which say where its answers go.
    catalogue: Catalogue | None = None
    # The version, after those that it follows.
    revisions: Sequence[Revision] = ()


@dataclass(frozen=True)
class Format:
    name: str
    label: str
    description: str
    # A function from an `Order` to the bytes of a file, or to a folder's files by name. Imported on use.
    writer_path: str
    # Each file type with its label. The first is the default.
    file_types: dict[str, str]
    is_folder: bool = False
    # It tells how the design differs from an earlier one.
    compares: bool = False

    def file_type(self, wanted: str | None) -> str:
        if wanted and wanted.lower() not in self.file_types:
            known = ", ".join(self.file_types)
            raise Invalid(
                f"{self.name} cannot be written as “{wanted}”. Choose from: {known}.", field="file_type"
            )
        return wanted.lower() if wanted else next(iter(self.file_types))

    def write(self, order: Order) -> bytes | dict[str, bytes]:
        written: bytes | dict[str, bytes] = import_string(self.writer_path)(order)
        return written


FORMATS: dict[str, Format] = {}


def register_format(new: Format) -> None:
    FORMATS[new.name] = new


def find_format(name: str) -> Format:
    if name not in FORMATS:
        raise Invalid(f"There is no format “{name}”. Choose from: {', '.join(FORMATS)}.", field="format")
    return FORMATS[name]


register_format(
    Format(
        "trial-design",
        "Trial design datasets",
        "SDTM's TA, TE, TV, TI and TS: arms, elements, visits, criteria and the trial summary.",
        "exchange.sdtm.trial_design.write_trial_design",
        {"xpt": "SAS XPT 5", "csv": "CSV", "json": "Dataset-JSON", "xlsx": "Excel"},
        is_folder=True,
    )
)
register_format(
    Format(
        "usdm",
        "Study definition",
        "The whole design as CDISC USDM 4.0, with all that an imported file brought.",
        "exchange.usdm.writer.write_usdm",
        {"json": "USDM JSON"},
    )
)
register_format(
    Format(
        "marks",
        "Schedule marks",
        "A row for each activity at each visit, with its study day and window.",
        "exchange.marks.write_marks",
        {"csv": "CSV"},
    )
)
register_format(
    Format(
        "changes",
        "Changes",
        "What differs from an earlier version or snapshot, in a clinician's words.",
        "exchange.changes.write_changes",
        {"csv": "CSV"},
        compares=True,
    )
)
