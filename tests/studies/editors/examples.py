"""USDM documents to edit: our own, and CDISC's examples where they lie beside the checkout."""

import json
from pathlib import Path

from jsonschema import Draft202012Validator

from tests.exchange.trips import assert_sound
from tests.exchange.usdm.sample import sample

PUBLISHED = Path(__file__).resolve().parents[4] / "shared" / "data"
FILES = {path.stem: path for path in sorted(PUBLISHED.glob("usdm/*.json"))}
NAMES = ["sample", *FILES]


def example(name):
    return sample() if name == "sample" else json.loads(FILES[name].read_text(encoding="utf-8"))


def assert_valid(document):
    assert_sound(document)
    assert_fits_schema(document)


def assert_fits_schema(document):
    for path in PUBLISHED.glob("schemas/usdm-4-api.json"):
        schema = json.loads(path.read_text(encoding="utf-8")) | {"$ref": "#/components/schemas/Wrapper-Input"}
        assert [error.json_path for error in Draft202012Validator(schema).iter_errors(document)] == []
