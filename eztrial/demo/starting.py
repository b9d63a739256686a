"""The demo's attributes, its authorised studies, and a designer limited to one area. All is synthetic."""

from core.accounts.actors import OPERATOR
from core.models import User
from studies.access import roles_of
from studies.models import Study
from studies.roles import Role
from studies.services.team import give_role
from studies.starting.areas import limit_areas
from studies.starting.authorised import authorise_study
from studies.starting.models import AuthorisedStudy

DIABETES = {
    "programme": "EZT-101 in metabolic disease",
    "compound": "EZT-101",
    "therapeutic_area": "endocrinology",
    "indication": "type-2-diabetes",
    "study_type": "INTERVENTIONAL",
    "phase": "PHASE II TRIAL",
    "participant_type": "PATIENTS",
}
HYPERTENSION = {"compound": "EZT-202", "therapeutic_area": "cardiology", "indication": "hypertension"}
AUTHORISED = {
    "DEMO-T2D-3": DIABETES | {"phase": "PHASE III TRIAL", "title": "A Synthetic Phase 3 Study of EZT-101"},
    "DEMO-FOOD": DIABETES
    | {
        "phase": "PHASE I TRIAL",
        "participant_type": "HEALTHY VOLUNTEERS",
        "title": "A Synthetic Study of the Effect of Food on EZT-101",
    },
    "DEMO-HTN-3": HYPERTENSION
    | {"phase": "PHASE III TRIAL", "title": "A Synthetic Phase 3 Study of EZT-202"},
}


def prepare_starting(diabetes: Study, limited: User) -> None:
    """The limited user designs in endocrinology alone, and so is not offered DEMO-HTN-3."""
    limit_areas(actor=OPERATOR, user=limited, areas=[DIABETES["therapeutic_area"]])
    if not roles_of(limited, diabetes) and not diabetes.is_disabled:
        give_role(actor=OPERATOR, study=diabetes, user=limited, role=Role.DESIGNER)
    for number, fields in AUTHORISED.items():
        lists = (AuthorisedStudy.objects.all(), Study.objects.all())
        if not any(rows.filter(number__iexact=number).exists() for rows in lists):
            authorise_study(actor=OPERATOR, organisation=diabetes.organisation, number=number, **fields)
