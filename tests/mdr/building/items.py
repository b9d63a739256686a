"""A small library: the starter's concepts, indications and properties, with the test's own items."""

from mdr.building.activities import Activity
from mdr.building.templates import EndpointTemplate, ObjectiveTemplate
from mdr.content.catalogue import Catalogue
from mdr.content.parts import Key
from tests.mdr.items import starter_catalogue

OURS = {"objective-template", "endpoint-template", "activity", "criterion"}


def catalogue(**contents):
    """Underscores in an identifier become hyphens."""
    kept = {key: content for key, content in starter_catalogue().contents.items() if key.kind not in OURS}
    return Catalogue(kept | {Key(c.kind, name.replace("_", "-")): c for name, c in contents.items()})


def objective(sentence="To learn", name="An objective", **fields):
    return ObjectiveTemplate(name=name, sentence=sentence, **fields)


def endpoint(sentence="A result", name="An endpoint", measure="proportion", objectives=("aim",), **fields):
    return EndpointTemplate(name=name, sentence=sentence, measure=measure, objectives=objectives, **fields)


def activity(name="An activity", group="entry", **fields):
    return Activity(name=name, group=group, **fields)


def slot(type, name="x", **fields):
    return {"name": name, "type": type, **fields}
