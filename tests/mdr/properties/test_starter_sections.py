from typing import get_args

import pytest

from eztrial.demo.diabetes import diabetes_design
from mdr.properties.feeds import ctgov_fields, ts_parameters
from mdr.properties.kinds import BuiltIn, Property
from mdr.properties.outline import outline, unplaced_sections
from mdr.properties.sheet import assess, defaults
from mdr.properties.values import Field, each
from studies.design.tree import PROPERTIES, SECTIONS
from studies.design.values import Amount, Code, Range
from tests.mdr.items import starter_catalogue

# What a trial summary is required or expected to have, in CDISC's terminology of 2025-03-28.
TRIAL_SUMMARY = """
    ACTSUB ADAPT ADDON AGEMAX AGEMIN COMPTRT CRMDUR CTAUG CURTRT DCUTDESC DCUTDTC DOSE DOSFRM DOSFRQ DOSU
    EXTTIND FCNTRY FDATCHSP HLTSUBJI INDIC INTMODEL INTTYPE LENGTH NARMS NCOHORT OBJPRIM OBJSEC ONGOSIND
    OUTMSEXP OUTMSPRI OUTMSSEC PCLAS PDPSTIND PDSTIND PIPIND PLANSUB RANDOM RANDQT RDIND REGID ROUTE SDMDUR
    SDTIGVER SDTMVER SENDTC SEXPOP SPONSOR SSTDTC STOPRULE STRATFCT STYPE TBLIND TCNTRL TDIGRP THERAREA
    TINDTP TITLE TPHASE TRT TTYPE OBSMODEL OBSTIMP OBSTPOPD OBSTSMM TRGFUDUR
"""
HOLDS = {
    str: ("text", False),
    bool: ("boolean", False),
    Code: ("coded", False),
    tuple: ("coded", True),
    Range: ("compound", False),
    Amount: ("compound", False),
}


def sections():
    return {section.key: section for page in outline(starter_catalogue()) for section in page.branches}


def asked():
    """The properties of every section, and their parts."""
    catalogue = starter_catalogue()
    fields = [
        Field(catalogue, catalogue.get(Property, key)) for s in sections().values() for key in s.property_keys
    ]
    for field in fields:
        fields += field.parts.values()
    return [field.property for field in fields]


def fed(what):
    feeders = [*asked(), *(section.group for section in sections().values() if section.group.built_in)]
    return {name for feeder in feeders for name in getattr(feeder, what)}


def test_the_trial_summary_is_covered():
    assert set(TRIAL_SUMMARY.split()) <= fed("ts_parameters") <= set(ts_parameters())


def test_a_registration_is_covered_but_for_its_optional_list_of_documents():
    required = {"brief_title", "brief_summary", "overall_status", "primary_outcome", "condition", "location"}
    assert required <= fed("ctgov_fields")
    assert set(ctgov_fields()) - fed("ctgov_fields") == {"study_document"}


def test_everything_is_on_a_page_and_so_is_each_section_of_the_design():
    assert unplaced_sections(starter_catalogue()) == []
    assert set(asked()) == set(starter_catalogue().all(Property).values())
    # These are not sections that people see.
    written = {section.kind for section in SECTIONS} - {"remainder", "own items", "answers"}
    assert set(get_args(BuiltIn)) == written <= set(sections())


@pytest.mark.parametrize("key", PROPERTIES)
def test_a_designs_fact_has_a_property_of_its_type_in_its_own_section(key):
    fact, prop = PROPERTIES[key], starter_catalogue().get(Property, key)
    assert key in sections()[fact.section.kind].property_keys
    assert (prop.type, prop.many) == HOLDS[fact.holds]


def test_the_demos_cdisc_codes_are_among_the_choices():
    catalogue, design = starter_catalogue(), diabetes_design()
    for key in ("study_type", "phase", "blinding", "model", "intents", "subtypes", "characteristics", "sex"):
        codes = {choice.code for choice in Field(catalogue, catalogue.get(Property, key)).listing.choices}
        assert {code.code for code in each(design.fact(PROPERTIES[key]))} <= codes


@pytest.mark.parametrize(
    ("study_type", "lacking", "model"),
    [
        ("INTERVENTIONAL", {"phase", "intents", "subtypes", "blinding"}, "PARALLEL"),
        ("OBSERVATIONAL", {"time_perspective", "sampling_method"}, "COHORT"),
        ("PATIENT REGISTRY", {"time_perspective", "sampling_method", "target_follow_up"}, "COHORT"),
    ],
)
def test_each_type_of_study_is_asked_its_own_questions(study_type, lacking, model):
    catalogue, entered = starter_catalogue(), {"study_type": study_type, "model": model}
    sheet = assess(
        catalogue, sections()["planning"].property_keys, stored=defaults(catalogue), entered=entered
    )
    assert (set(sheet.lacking), sheet.faults) == (lacking, {})
    assert {choice.value for choice in sheet.states["model"].listing.choices} & {"PARALLEL", "COHORT"} == {
        model
    }
