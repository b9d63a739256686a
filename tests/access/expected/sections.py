from core.accounts.actors import OPERATOR
from studies.design.population import Criterion, Inclusion
from studies.sections.locks import lock_section
from studies.services.editing import add_node
from tests.access.table import API, EDITORS, TEAM, VERSION, May, Url

PART = "?uid=criterion-1"
TEXT = {"text": "Is an adult."}


def make_objects(world):
    criterion = Criterion(uid="criterion-1", text="Has consented.")
    add_node(actor=OPERATOR, version=world.version, parent=Inclusion(), field="criteria", node=criterion)
    lock_section(actor=OPERATOR, version=world.version, section="activities")
    return {}


URLS = [
    Url(VERSION + "/pages/other-sections/", seen_by=TEAM, get=TEAM),
    Url(VERSION + "/checks/", seen_by=TEAM, get=TEAM),
    Url(
        VERSION + "/parts/add/?parent=section:inclusion&field=criteria",
        seen_by=TEAM,
        get=EDITORS,
        post=May(EDITORS, 302, TEXT),
    ),
    Url(VERSION + "/parts/edit/" + PART, seen_by=TEAM, get=EDITORS, post=May(EDITORS, 302, TEXT)),
    Url(VERSION + "/parts/move/" + PART, seen_by=TEAM, post=May(EDITORS, 302, {"position": "0"})),
    Url(VERSION + "/parts/remove/" + PART, seen_by=TEAM, post=May(EDITORS, 302)),
    Url(VERSION + "/checks/lock/", seen_by=TEAM, post=May(EDITORS, 302)),
    Url(VERSION + "/sections/inclusion/lock/", seen_by=TEAM, post=May(EDITORS, 302)),
    Url(VERSION + "/sections/activities/unlock/", seen_by=TEAM, post=May(EDITORS, 302)),
    Url(API + VERSION + "/sections/", seen_by=TEAM, get=TEAM),
    Url(API + VERSION + "/sections/activities/lock/", seen_by=TEAM, put=May(EDITORS, 409), delete=EDITORS),
    Url(
        API + VERSION + "/parts/?parent=section:inclusion&field=criteria",
        seen_by=TEAM,
        get=TEAM,
        post=May(
            EDITORS, 201, {"parent": "section:inclusion", "field": "criteria", "values.text": "Is an adult."}
        ),
    ),
    Url(
        API + VERSION + "/parts/criterion-1/",
        seen_by=TEAM,
        get=TEAM,
        patch=May(EDITORS, 200, {"position": "0"}),
        delete=May(EDITORS, 204),
    ),
]
