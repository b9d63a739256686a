import pytest

from core.accounts.actors import OPERATOR
from core.files.incoming import IncomingFile
from exchange.terminology.reader import read_release
from exchange.terminology.writer import write_changes, write_release
from mdr.access import open_library
from tests.exchange.terminology.test_reader import NAME, text
from tests.mdr.terminology.releases import SPRING, SUMMER, load


@pytest.fixture
def library(organisation):
    return open_library(OPERATOR, organisation)


def test_a_release_is_written_as_nci_wrote_it(library):
    assert write_release(load(library, read_release(IncomingFile(NAME, text()), warn=print))) == text()


def test_the_changes_have_a_row_for_each_list_term_and_field(library):
    written = write_changes(load(library, SPRING), load(library, SUMMER))
    assert written.decode("utf-8-sig").splitlines() == [
        "change,codelist,code,field,old,new",
        "changed,C100,C102,submission_value,LOST,LOST TO FOLLOW-UP",
        "added,C100,C104,,,MOVED",
        "removed,C100,C103,,OTHER,",
        "changed,C300,,extensible,Yes,No",
        "changed,C300,C301,synonyms,By Mouth,By Mouth; PO",
        "removed,C400,,,GRADE,",
        "removed,C400,C401,,MILD,",
        "removed,C400,C402,,SEVERE,",
        "added,C500,,,,COLOUR",
        "added,C500,C501,,,RED",
    ]
