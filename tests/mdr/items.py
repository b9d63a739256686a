"""Small library items, and short ways to store them."""

from functools import cache

from core.accounts.actors import OPERATOR
from exchange.library.starter import starter_items
from mdr.access import open_library
from mdr.content.catalogue import Catalogue
from mdr.content.parts import Key
from mdr.elements.kinds import ValueDomain
from mdr.governance.drafts import save_draft
from mdr.governance.loading import Proposal, load_items
from mdr.governance.requests import open_request
from mdr.terminology.kinds import CodeList


def code_list(*values, name="Severity", **fields):
    return CodeList(name=name, terms=[{"value": value} for value in values], **fields)


def coded_domain(listed, *only, name="Grade"):
    terms = [{"value": value} for value in only]
    return ValueDomain(name=name, type="coded", choices={"code_list": listed, "terms": terms})


def drafted(library, **contents):
    """A draft request that holds these contents, by identifier."""
    request = open_request(library=library, title="A change", reason="It is needed")
    for identifier, content in contents.items():
        save_draft(library=library, request=request, identifier=identifier, content=content)
    return request


def released(library, **contents):
    """Put these contents, by identifier, in force in the library."""
    proposals = {Key(c.kind, identifier): Proposal(c, "test", "") for identifier, c in contents.items()}
    return load_items(library=open_library(OPERATOR, library.organisation), proposals=proposals, title="Test")


@cache
def starter_catalogue():
    """The starter library, with no database."""
    return Catalogue({key: proposal.content for key, proposal in starter_items().items()})
