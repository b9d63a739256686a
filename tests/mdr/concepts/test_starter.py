from decimal import Decimal

import pytest

from mdr.concepts.homes import domain_of, homes_of
from mdr.concepts.kinds import Concept
from mdr.concepts.leaves import items_of
from mdr.concepts.sdtm import SdtmDomain, variables_of
from tests.mdr.items import starter_catalogue

CATALOGUE = starter_catalogue()
CONCEPTS = CATALOGUE.all(Concept)
FINDING = "TESTCD TEST ORRES STAT REASND DTC"
MEASURE = FINDING + " ORRESU"
LABORATORY = MEASURE + " CAT SPEC ORNRLO ORNRHI NRIND CLSIG"
# The domain and the variables of SDTMIG 3.4, without the domain's prefix, for each group of concepts.
EXPECTED = {
    "birth-date": ("DM", "DM.BRTHDTC"),
    "age": ("DM", "DM.AGE DM.AGEU"),
    "sex": ("DM", "DM.SEX"),
    "race": ("DM", "DM.RACE"),
    "ethnicity": ("DM", "DM.ETHNIC"),
    "education-level": ("SC", FINDING),
    "childbearing-potential": ("RP", FINDING),
    "informed-consent randomisation": ("DS", "TERM DECOD CAT STDTC"),
    "disposition-event treatment-disposition": ("DS", "TERM DECOD CAT SCAT STDTC CO.COVAL"),
    "eligibility-criterion-not-met": ("IE", FINDING + " CAT"),
    "protocol-deviation": ("DV", "TERM DECOD CAT STDTC ENDTC CO.COVAL"),
    "systolic-blood-pressure diastolic-blood-pressure": ("VS", MEASURE + " POS LAT"),
    "pulse-rate heart-rate": ("VS", MEASURE + " POS"),
    "respiratory-rate height weight body-mass-index waist-circumference": ("VS", MEASURE),
    "body-temperature": ("VS", MEASURE + " LOC"),
    "oxygen-saturation": ("VS", MEASURE + " METHOD"),
    "ecg-heart-rate pr-interval qrs-duration qt-interval qtcf-interval": ("EG", MEASURE + " POS METHOD"),
    "ecg-interpretation": ("EG", FINDING + " POS METHOD CLSIG"),
    "physical-examination": ("PE", FINDING + " CAT CLSIG"),
    "fev1 fvc peak-expiratory-flow": ("RE", MEASURE),
    "pain-intensity": ("QS", FINDING + " CAT"),
    "hba1c sodium potassium creatinine urea-nitrogen bilirubin albumin": ("LB", LABORATORY),
    "alanine-aminotransferase aspartate-aminotransferase alkaline-phosphatase": ("LB", LABORATORY),
    "haemoglobin haematocrit leukocytes platelets eosinophils": ("LB", LABORATORY),
    "fasting-glucose triglycerides": ("LB", LABORATORY + " FAST"),
    "total-cholesterol ldl-cholesterol hdl-cholesterol": ("LB", LABORATORY + " FAST"),
    "urine-protein urine-glucose pregnancy-test": ("LB", FINDING + " CAT SPEC CLSIG"),
    "adverse-event": (
        "AE",
        "TERM STDTC ENDTC ENRTPT SEV SER SDTH SLIFE SHOSP SDISAB SCONG SMIE REL ACN CONTRT OUT CO.COVAL"
        " LLT LLTCD DECOD PTCD HLT HLTCD HLGT HLGTCD BODSYS BDSYCD SOC SOCCD",
    ),
    "medical-history": ("MH", "TERM DECOD BODSYS DTC STDTC ENDTC ENRTPT CO.COVAL"),
    "hypoglycaemic-event": (
        "CE",
        "TERM STDTC ENDTC SER CO.COVAL SUPPCE.CESYMP SUPPCE.CEASSIST SUPPCE.CEGLUC SUPPCE.CEGLUCU",
    ),
    "asthma-exacerbation": (
        "CE",
        "TERM STDTC ENDTC ENRTPT SEV SER CO.COVAL SUPPCE.CESTEROI SUPPCE.CEEMERG SUPPCE.CEADMIT",
    ),
    "concomitant-medication": (
        "CM",
        "TRT DECOD INDC CLAS CLASCD DOSE DOSU DOSFRM DOSFRQ ROUTE STDTC ENDTC ENRTPT CO.COVAL",
    ),
    "study-drug-exposure": ("EX", "TRT DOSE DOSU DOSFRM DOSFRQ ROUTE ADJ STDTC ENDTC CO.COVAL"),
    "dispensed-amount returned-amount": ("DA", MEASURE + " REFID"),
}


def homes(identifier):
    concept = CONCEPTS[identifier]
    return homes_of(concept, domain_of(identifier, concept, CATALOGUE), CATALOGUE)


def test_every_value_of_every_concept_has_its_place_in_sdtm():
    expected = {
        identifier: {name if "." in name else f"{domain}.{domain}{name}" for name in names.split()}
        for identifiers, (domain, names) in EXPECTED.items()
        for identifier in identifiers.split()
    }
    assert {each: {f"{h.dataset}.{h.variable}" for h in homes(each)} for each in CONCEPTS} == expected


def test_each_value_goes_to_the_variable_of_its_cdash_name():
    """CDASH names a value after its variable, but for dates, times and the flag for ongoing."""
    endings = {"DAT": "DTC", "TIM": "DTC", "ONGO": "ENRTPT"}
    for home in (home for identifier in CONCEPTS for home in homes(identifier)):
        name = home.leaf.cdash_name
        for cdash, sdtm in endings.items():
            name = name.removesuffix(cdash) + sdtm if name.endswith(cdash) else name
        assert home.variable == name


def test_a_form_can_offer_every_term_and_unit_with_no_terminology_loaded():
    for identifier, concept in CONCEPTS.items():
        for item in items_of(concept, CATALOGUE):
            if item.source in ("collected", "fixed") and item.type in ("coding", "quantity"):
                assert (item.choices or item.units).terms or (item.choices or item.units).code_list, (
                    identifier
                )


def test_the_domains_that_a_submission_needs_are_there_with_labels_that_fit_sas():
    domains = CATALOGUE.all(SdtmDomain)
    assert set(domains) >= {
        "AE",
        "CM",
        "DM",
        "DS",
        "DV",
        "EG",
        "EX",
        "IE",
        "LB",
        "MH",
        "PE",
        "QS",
        "SC",
        "VS",
    }
    for domain in domains.values():
        assert all(0 < len(variable.label) <= 40 for variable in variables_of(domain, CATALOGUE).values())


@pytest.mark.parametrize(
    ("identifier", "value", "unit", "standard"),
    [
        ("body-temperature", "98.6", "F", "37"),
        ("body-temperature", "32", "F", "0"),
        ("weight", "100", "LB", "45.359237"),
        ("height", "70", "in", "177.8"),
        ("peak-expiratory-flow", "7.5", "L/s", "450"),
        ("haemoglobin", "13.5", "g/dL", "135"),
        ("sodium", "140", "mEq/L", "140"),
        ("weight", "70.25", "kg", "70.25"),
    ],
)
def test_defined_conversions_are_exact(identifier, value, unit, standard):
    assert CONCEPTS[identifier].item("result").to_standard(Decimal(value), unit) == Decimal(standard)


@pytest.mark.parametrize(
    ("identifier", "value", "unit", "standard"),
    [
        # The thresholds that guidelines print in both units.
        ("hba1c", "48", "mmol/mol", "6.5"),
        ("hba1c", "53", "mmol/mol", "7.0"),
        ("fasting-glucose", "126", "mg/dL", "7.0"),
        ("total-cholesterol", "200", "mg/dL", "5.2"),
        ("triglycerides", "150", "mg/dL", "1.7"),
        ("creatinine", "1.5", "mg/dL", "133"),
        ("bilirubin", "2", "mg/dL", "34"),
        ("urea-nitrogen", "20", "mg/dL", "7.1"),
    ],
)
def test_laboratory_conversions_give_the_known_thresholds(identifier, value, unit, standard):
    converted = CONCEPTS[identifier].item("result").to_standard(Decimal(value), unit)
    assert converted.quantize(Decimal(standard)) == Decimal(standard)


def test_an_unknown_unit_is_never_taken_for_the_standard_one():
    assert CONCEPTS["weight"].item("result").to_standard(Decimal(11), "stone") is None
    assert CONCEPTS["dispensed-amount"].item("result").to_standard(Decimal(11), "") is None
