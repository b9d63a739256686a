"""What DEMO-T2D answers to the starter library's properties. All of it is made up."""

from eztrial.demo.diabetes import SPONSOR
from mdr.content.catalogue import Catalogue
from mdr.properties.kinds import Property
from mdr.properties.values import Value
from studies.answers.facts import with_values
from studies.design.tree import DesignTree

ANSWERS: dict[str, Value] = {
    "study_name": "EZT-101 dose finding",
    "programme": "EZT-101 in metabolic disease",
    "compound": "EZT-101",
    "keywords": ["Type 2 diabetes", "HbA1c", "Metformin"],
    "therapeutic_areas": ["endocrinology"],
    "indication": "type-2-diabetes",
    "randomisation_quotient": "0.67",
    "blinded_parties": ["subject", "caregiver", "investigator", "assessor"],
    "blinding_description": "The tablets of both doses and of placebo look alike, in numbered kits.",
    "stop_rules": "The monitoring committee may stop a dose for severe hypoglycaemia or liver injury.",
    "has_substudy": False,
    "participant_type": "PATIENTS",
    "diagnosis_groups": ["Type 2 diabetes mellitus"],
    "add_on": True,
    "dose_regimen": "Once a day for 12 weeks",
    # Registration
    "registry_account": "DemoPharma",
    "brief_summary": (
        "This synthetic study asks whether EZT-101, taken with metformin, lowers blood sugar in adults with "
        "type 2 diabetes. For 12 weeks, participants take one of two doses or a placebo, chosen by chance."
    ),
    "record_verified": "2025-05",
    "responsible_party": "Sponsor",
    "study_officials": [
        {"family_name": "Demo study director", "official_role": "Study Director", "affiliation": SPONSOR}
    ],
    "central_contacts": [
        {
            "family_name": "Demo trial desk",
            "contact_phone": "+44 20 7946 0000",
            "contact_email": "trials@example.org",
        }
    ],
    "facilities": [
        {"facility_name": "Demo site 1", "city": "Leeds", "country": "United Kingdom"},
        {"facility_name": "Demo site 2", "city": "Aarhus", "country": "Denmark"},
    ],
    "study_links": ["https://example.org/demo-t2d"],
    "recruitment_status": "Recruiting",
    "study_start": {"milestone_date": "2025-09-01", "milestone_type": "Actual"},
    "primary_completion": {"milestone_date": "2027-06", "milestone_type": "Anticipated"},
    "study_end": {"milestone_date": "2027-07", "milestone_type": "Anticipated"},
    "has_monitoring_committee": True,
    "review_board_status": "Approved",
    "review_board_number": "DEMO-25-0142",
    "review_board": {"board_name": "Demo ethics committee", "affiliation": "Demo Hospital (synthetic)"},
    "fda_regulated_drug": False,
    "fda_regulated_device": False,
    "under_ind": False,
    "shares_data": "yes",
    "sharing_plan": "The data behind the published results, with nothing that identifies a participant.",
    "shared_documents": ["protocol", "sap"],
    "sharing_period": "From a year after the study ends, for five years",
    "is_paediatric": False,
}


def answered(catalogue: Catalogue, design: DesignTree) -> DesignTree:
    asked = {key: value for key, value in ANSWERS.items() if catalogue.get(Property, key)}
    return with_values(catalogue, design, asked)
