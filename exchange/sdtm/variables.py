"""The trial design datasets of SDTMIG 3.4: their variables, labels, order and keys."""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

from exchange.datasets.dataset import Dataset, Variable
from exchange.formats import Warn

Row = Mapping[str, str | int | float | None]
MAX_BYTES = 200
CONTROL = re.compile("[\x00-\x08\x0e-\x1b\x7f\ufffe\uffff]")

VARIABLES = {
    variable.name: variable
    for variable in [
        Variable("STUDYID", "Study Identifier"),
        Variable("DOMAIN", "Domain Abbreviation"),
        Variable("ARMCD", "Planned Arm Code"),
        Variable("ARM", "Description of Planned Arm"),
        Variable("TAETORD", "Planned Order of Element within Arm", "integer"),
        Variable("ETCD", "Element Code"),
        Variable("ELEMENT", "Description of Element"),
        Variable("TABRANCH", "Branch"),
        Variable("TATRANS", "Transition Rule"),
        Variable("EPOCH", "Epoch"),
        Variable("TESTRL", "Rule for Start of Element"),
        Variable("TEENRL", "Rule for End of Element"),
        Variable("TEDUR", "Planned Duration of Element"),
        Variable("VISITNUM", "Visit Number", "float"),
        Variable("VISIT", "Visit Name"),
        Variable("VISITDY", "Planned Study Day of Visit", "integer"),
        Variable("TVSTRL", "Visit Start Rule"),
        Variable("TVENRL", "Visit End Rule"),
        Variable("IETESTCD", "Incl/Excl Criterion Short Name"),
        Variable("IETEST", "Inclusion/Exclusion Criterion"),
        Variable("IECAT", "Inclusion/Exclusion Category"),
        Variable("IESCAT", "Inclusion/Exclusion Subcategory"),
        Variable("TIRL", "Inclusion/Exclusion Criterion Rule"),
        Variable("TIVERS", "Protocol Criteria Versions"),
        Variable("TSSEQ", "Sequence Number", "integer"),
        Variable("TSGRPID", "Group ID"),
        Variable("TSPARMCD", "Trial Summary Parameter Short Name"),
        Variable("TSPARM", "Trial Summary Parameter"),
        Variable("TSVAL", "Parameter Value"),
        Variable("TSVALNF", "Parameter Value Null Flavor"),
        Variable("TSVALCD", "Parameter Value Code"),
        Variable("TSVCDREF", "Name of the Reference Terminology"),
        Variable("TSVCDVER", "Version of the Reference Terminology"),
    ]
}


@dataclass(frozen=True)
class Domain:
    name: str
    label: str
    columns: str
    keys: str
    # The variable whose long values run on in numbered variables. In any other, they are cut.
    runs_on: str = ""

    def dataset(self, study_id: str, rows: Iterable[Row], warn: Warn) -> Dataset:
        records = [self._fitted({"STUDYID": study_id, "DOMAIN": self.name, **row}, warn) for row in rows]
        variables = []
        for name in ("STUDYID", "DOMAIN", *self.columns.split()):
            variables.append(VARIABLES[name])
            if name == self.runs_on:
                extra = {key for record in records for key in record.keys() - VARIABLES.keys()}
                variables += [
                    Variable(f"{name}{n}", f"{VARIABLES[name].label} {n}") for n in range(1, len(extra) + 1)
                ]
        table = [
            [record.get(v.name, "" if v.type == "text" else None) for v in variables] for record in records
        ]
        return Dataset(self.name, self.label, variables, table, ("STUDYID", *self.keys.split()))

    def _fitted(self, row: Row, warn: Warn) -> Row:
        row = {name: cleaned(value) if isinstance(value, str) else value for name, value in row.items()}
        fitted = dict(row)
        for name, value in row.items():
            if not isinstance(value, str) or len(value.encode()) <= MAX_BYTES:
                continue
            if name == self.runs_on:
                fitted |= {f"{name}{n or ''}": part for n, part in enumerate(split_text(value))}
            else:
                fitted[name] = shortened(value)
                key = row.get(self.keys.split()[0])
                warn(f"{self.name}: {name} of {key} is longer than {MAX_BYTES} bytes, and was cut short.")
        return fitted


def cleaned(text: str) -> str:
    """The text as every file type can hold it: XPT, for one, drops spaces at the end."""
    return " ".join(CONTROL.sub("", text).split())


def split_text(text: str, limit: int = MAX_BYTES) -> Sequence[str]:
    """Parts of at most `limit` bytes, split between words. Only a longer word is split within itself."""
    parts = []
    while len(text[: limit + 1].encode()) > limit:
        fits = text[:limit].encode()[:limit].decode(errors="ignore")
        end = text.rfind(" ", 1, len(fits) + 1)
        parts.append(text[:end] if end > 0 else fits)
        text = text[len(parts[-1]) :].lstrip(" ")
    return [*parts, text]


def shortened(text: str, limit: int = MAX_BYTES) -> str:
    if len(text.encode()) <= limit:
        return text
    fits = text[:limit].encode()[: limit - 3].decode(errors="ignore")
    words = split_text(text[: limit + 1], limit - 3)[0]
    # Chinese and Japanese have few spaces, and the last one may be far back.
    return (words if 2 * len(words) > len(fits) else fits) + "..."


TA = Domain("TA", "Trial Arms", "ARMCD ARM TAETORD ETCD ELEMENT TABRANCH TATRANS EPOCH", "ARMCD TAETORD")
TE = Domain("TE", "Trial Elements", "ETCD ELEMENT TESTRL TEENRL TEDUR", "ETCD")
TV = Domain("TV", "Trial Visits", "VISITNUM VISIT VISITDY ARMCD ARM TVSTRL TVENRL", "VISITNUM ARMCD")
TI = Domain(
    "TI", "Trial Inclusion/Exclusion Criteria", "IETESTCD IETEST IECAT IESCAT TIRL TIVERS", "IETESTCD"
)
TS = Domain(
    "TS",
    "Trial Summary",
    "TSSEQ TSGRPID TSPARMCD TSPARM TSVAL TSVALNF TSVALCD TSVCDREF TSVCDVER",
    "TSPARMCD TSSEQ",
    runs_on="TSVAL",
)
