from datetime import date

from core.accounts.actors import OPERATOR
from studies.services.starting import start_study, titled
from studies.starting.authorised import authorise_study
from studies.starting.disabling import disable_study
from tests.access.expected.admin import model_urls
from tests.access.table import ADMINISTRATOR, API, EDITORS, SIGNED_IN, STARTERS, STUDY, TEAM, May, Url

REASON = {"reason": "Stopped"}
ENTRY = {"number": "LISTED-2", "organisation": "{organisation}"}
SELF = {"stranger", "administrator"}


def make_objects(world):
    organisation = world.version.study.organisation
    # Older than the collection that another module deletes.
    stopped = start_study(
        actor=OPERATOR,
        number="STOPPED",
        organisation=organisation,
        design=titled(""),
        effective_date=date(1971, 1, 1),
    ).study
    disable_study(actor=OPERATOR, study=stopped, reason="Stopped")
    entry = authorise_study(actor=OPERATOR, organisation=organisation, number="LISTED-1")
    return {"disabled_study": stopped.pk, "authorised": entry.pk}


URLS = [
    Url(STUDY + "/attributes/", seen_by=TEAM, get=TEAM),
    Url(STUDY + "/disable/", seen_by=TEAM, post=May(ADMINISTRATOR, 302, REASON)),
    Url("/studies/{disabled_study}/enable/", seen_by=ADMINISTRATOR, post=May(ADMINISTRATOR, 302)),
    Url(API + STUDY + "/disable/", seen_by=TEAM, post=May(ADMINISTRATOR, 200, REASON)),
    Url(API + "/studies/{disabled_study}/enable/", seen_by=ADMINISTRATOR, post=ADMINISTRATOR),
    Url(
        API + "/study-choices/",
        get=May(STARTERS, 200, {"organisation": "{organisation}"}, but={"outsider": 400}),
    ),
    Url(API + "/authorised-studies/", get=SIGNED_IN, post=May(ADMINISTRATOR, 201, ENTRY)),
    Url(
        API + "/authorised-studies/{authorised}/",
        get=May(SIGNED_IN, but=dict.fromkeys(SIGNED_IN - EDITORS, 404)),
        patch=May(ADMINISTRATOR, 200, {"title": "New"}),
        delete=May(ADMINISTRATOR, 204),
    ),
    Url(
        API + "/users/{stranger}/therapeutic-areas/",
        get=May(SIGNED_IN, but=dict.fromkeys(SIGNED_IN - SELF, 404)),
        put=May(ADMINISTRATOR, 400, {"therapeutic_areas": "unknown"}),
    ),
    *model_urls("studies/authorisedstudy", "{authorised}", add=ENTRY, change=ENTRY, is_removable=True),
]
