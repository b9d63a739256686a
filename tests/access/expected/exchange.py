from core.accounts.actors import OPERATOR
from core.files.incoming import IncomingFile
from exchange.exporting import make_export
from exchange.jobs import start_preview
from tests.access.table import API, EDITORS, EXPORTERS, SIGNED_IN, STARTERS, STUDY, TEAM, VERSION, May, Url
from tests.conftest import finish

# The preview is the designer's.
DESIGNER = {"designer"}
FILE = {"file": b"{}"}
NUMBERED = {"number": "NEW-1", "organisation": "{organisation}"}
USDM = {"format": "usdm"}


def make_objects(world):
    file = IncomingFile(*make_export(actor=OPERATOR, version=world.version, format_name="usdm").download())
    return {"preview": finish(start_preview(actor=world.people["designer"], file=file)).pk}


URLS = [
    Url("/studies/upload/", get=STARTERS, post=May(STARTERS, 302, FILE)),
    Url("/studies/upload/{preview}/", seen_by=DESIGNER, get=DESIGNER, post=May(DESIGNER, 302, NUMBERED)),
    Url(STUDY + "/upload/", seen_by=TEAM, get=EDITORS, post=May(EDITORS, 302, FILE)),
    Url(VERSION + "/exports/", seen_by=TEAM, get=EXPORTERS, post=May(EXPORTERS, 302, USDM)),
    Url(API + "/imports/", post=May(STARTERS, 202, FILE | NUMBERED, but={"outsider": 400})),
    Url(API + "/export-formats/", get=SIGNED_IN),
    Url(API + VERSION + "/exports/", seen_by=TEAM, post=May(EXPORTERS, 202, USDM)),
]
