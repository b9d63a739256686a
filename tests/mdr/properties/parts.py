"""Short ways to write properties and groups."""

from mdr.content.catalogue import Catalogue
from mdr.content.parts import Key
from mdr.properties.kinds import Property, PropertyGroup
from mdr.properties.sheet import assess
from mdr.properties.values import Field


def prop(type="text", name="Answer", **fields):
    return Property(name=name, type=type, **fields)


def coded(*values, **fields):
    terms = [value if isinstance(value, dict) else {"value": value} for value in values]
    return prop("coded", choices={"terms": terms}, **fields)


def group(*properties, name="Details", **fields):
    return PropertyGroup(name=name, properties=properties, **fields)


def clause(key, *values, test=None):
    return {"property": key, "values": values, "test": test or ("has-one-of" if values else "has-any-value")}


def when(key, *values, test=None):
    return {"clauses": [clause(key, *values, test=test)]}


def catalogue_of(**contents):
    return Catalogue({Key(content.kind, key): content for key, content in contents.items()})


def field_of(content, **others):
    return Field(catalogue_of(**others), content)


def sheet_of(catalogue, entered=None, stored=None, **more):
    return assess(catalogue, catalogue.all(Property), stored=stored or {}, entered=entered, **more)


TIMEPOINT = {
    "unit": coded("Day", "Week", name="Unit", required=True),
    "number": prop("integer", "Number", required=True, bounds={"lowest": "0"}),
}
