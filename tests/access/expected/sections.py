from core.accounts.actors import OPERATOR
from studies.design.population import Criterion, Inclusion
from studies.services.editing import add_node
from tests.access.table import EDITORS, TEAM, VERSION, May, Url

PART = "?uid=criterion-1"
TEXT = {"text": "Is an adult."}


def make_objects(world):
    criterion = Criterion(uid="criterion-1", text="Has consented.")
    add_node(actor=OPERATOR, version=world.version, parent=Inclusion(), field="criteria", node=criterion)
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
]
