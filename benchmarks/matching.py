"""How well templates are proposed for free text: `python -m benchmarks.matching [USDM_FILE...]`.

The phrases in `phrases.csv`, and all the right answers, are model-written. Tune on none of them.
"""

import csv
import os
import sys
import tempfile
from collections import Counter
from pathlib import Path

import django

DRUGS = {"low": "EZT-101 10 mg", "high": "EZT-101 25 mg", "placebo": "Placebo", "metformin": "Metformin"}
# The statements in CDISC's USDM examples for which a starter template is right. For the rest, none is.
PILOT = {
    "Objective_2": "safety-and-tolerability",
    "Endpoint_3": "adverse-event-incidence",
    "Endpoint_4": "vital-sign-change",
}
EXAMPLES = {
    "pilot": PILOT,
    "devices": PILOT,
    "wilson-disease": {
        "Objective_8": "safety-and-tolerability",
        "Endpoint_8": "adverse-event-incidence abnormal-findings ecg-change vital-sign-change",
    },
}


def outcome(proposed: list[str], right: list[str]) -> str:
    if not right:
        return "No template is right: " + ("one proposed" if proposed else "none proposed")
    if not proposed:
        return "A template is right: none proposed"
    place = "first" if proposed[0] in right else "later" if set(proposed) & set(right) else "only others"
    return f"A template is right: {place}"


def main(paths: list[Path]) -> None:
    from core.files.incoming import IncomingFile
    from exchange.library.starter import starter_items
    from exchange.loading import read_file
    from mdr.building.matching import propose
    from mdr.building.scope import study_kind
    from mdr.building.templates import endpoints_in_turn, objectives_for
    from mdr.content.catalogue import Catalogue
    from studies.design.objectives import Objectives
    from studies.design.text import plain_text
    from studies.objectives.setting import Setting

    catalogue = Catalogue({key: item.content for key, item in starter_items().items()})
    counts: Counter[str] = Counter()
    for row in csv.DictReader(Path(__file__).with_name("phrases.csv").read_text("utf-8").splitlines()):
        objectives = objectives_for(catalogue, study_kind(catalogue, indications=[row["indication"]]))
        offered = objectives if row["kind"] == "objective" else endpoints_in_turn(catalogue, *objectives)
        found = {p.identifier: p.values for p in propose(row["text"], offered, catalogue, DRUGS)}
        counts[f"Phrases. {outcome(list(found), row['templates'].split())}"] += 1
        if row["templates"] in found:
            pairs = (pair.split("=") for pair in row["values"].split(";") if pair)
            is_right = found[row["templates"]] == {slot: values.split("|") for slot, values in pairs}
            counts[f"Phrases. Slots of the right template: {'all right' if is_right else 'not all'}"] += 1
    for path in paths:
        design = read_file(IncomingFile(path.name, path.read_bytes())).design
        setting = Setting(catalogue, design)
        for node in design.section(Objectives).statements():
            offered = (
                setting.objective_templates() if node.kind == "objective" else setting.endpoint_templates()
            )
            proposals = propose(
                plain_text(design, node.text, node), offered, catalogue, setting.interventions
            )
            right = EXAMPLES.get(path.stem, {}).get(node.uid, "").split()
            counts[f"USDM. {outcome([proposal.identifier for proposal in proposals], right)}"] += 1
    for name, count in sorted(counts.items()):
        print(f"{count:4}  {name}")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as home:
        os.environ.update(DJANGO_SETTINGS_MODULE="eztrial.settings", EZTRIAL_HOME=home)
        django.setup()
        main([Path(name) for name in sys.argv[1:]])
