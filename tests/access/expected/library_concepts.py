from core.accounts.actors import OPERATOR
from mdr.access import open_library
from mdr.concepts.kinds import Concept, ConceptTemplate
from tests.access.table import API, SIGNED_IN, Url
from tests.mdr.items import released

MEMBERS = SIGNED_IN - {"outsider"}
PAGES, ROUTES = "/library/{concepts_library}", API + "/libraries/{concepts_library}"

URLS = [
    Url(PAGES + "/canonical-model/", seen_by=MEMBERS, get=MEMBERS),
    Url(ROUTES + "/canonical-model/", seen_by=MEMBERS, get=MEMBERS),
    Url(ROUTES + "/concepts/heading/leaves/", seen_by=MEMBERS, get=MEMBERS),
]


def make_objects(world):
    library = open_library(OPERATOR, world.version.study.organisation)
    released(library, bare=ConceptTemplate(name="Bare"), heading=Concept(name="Heading", template="bare"))
    return {"concepts_library": library.organisation.pk}
