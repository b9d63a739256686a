"""The demo's attributes, its authorised studies, and a designer who is limited to one area. All is synthetic."""

from core.accounts.actors import OPERATOR
from core.models import Organisation, User
from studies.models import Study
from studies.starting.areas import limit_areas
from studies.starting.authorised import authorise_study
from studies.starting.models import AuthorisedStudy

DIABETES = {
    "programme": "Oral glucose lowering (synthetic)",
    "compound": "EZT-101",
    "therapeutic_area": "endocrinology",
    "indication": "type-2-diabetes",
    "study_type": "INTERVENTIONAL",
    "phase": "PHASE II TRIAL",
    "participant_type": "PATIENTS",
}
AUTHORISED = {
    "DEMO-T2D-3": DIABETES | {"phase": "PHASE III TRIAL", "title": "A Synthetic Phase 3 Study of EZT-101"},
    "DEMO-FOOD": DIABETES
    | {
        "phase": "PHASE I TRIAL",
        "participant_type": "HEALTHY VOLUNTEERS",
        "title": "A Synthetic Study of the Effect of Food on EZT-101",
    },
    "DEMO-HTN": {
        "title": "A Synthetic Dose-finding Study of EZT-202 in Hypertension",
        "compound": "EZT-202",
        "therapeutic_area": "cardiology",
        "indication": "hypertension",
        "study_type": "INTERVENTIONAL",
    },
}


def prepare_starting(sponsor: Organisation, limited: User) -> None:
    """The limited user may start studies of endocrinology alone, and so is not offered DEMO-HTN."""
    limit_areas(actor=OPERATOR, user=limited, areas=[DIABETES["therapeutic_area"]])
    for number, fields in AUTHORISED.items():
        if not any(
            model.objects.filter(number__iexact=number).exists() for model in (AuthorisedStudy, Study)
        ):
            authorise_study(actor=OPERATOR, organisation=sponsor, number=number, **fields)
