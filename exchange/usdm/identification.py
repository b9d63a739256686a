"""Titles, identifiers, organisations and roles."""

from exchange.usdm.bindings import Fields, Many, Needed, One, Shape, give, notes_of, put, take
from exchange.usdm.parts import Sources, Targets
from exchange.usdm.source import Bent, Json, Source
from exchange.usdm.values import CODE, NAME, TEXT, WORDING, Choice, references
from studies.design import identification as ours
from studies.design.identification import Identification
from studies.design.tree import DesignTree

TITLE_TYPES = {
    "official": ("C207616", "Official Study Title"),
    "brief": ("C207615", "Brief Study Title"),
    "public": ("C207617", "Public Study Title"),
    "scientific": ("C207618", "Scientific Study Title"),
    "acronym": ("C207646", "Study Acronym", "C94108"),
}


class PersonName:
    """A contact's name is the text of a PersonName. Its parts are kept while the name is unchanged."""

    def read(self, source: Source, fields: Fields) -> None:
        raw = source.left.pop("personName", {})
        try:
            person = Source(raw, source.at("personName"), source.reading)
        except Bent as bent:
            source.set_aside("personName", raw, str(bent))
            return
        text = person.take("text", TEXT)
        given = person.left.get("givenNames")
        parts = [*(given if isinstance(given, list) else []), person.left.get("familyName")]
        fields["name"] = text or " ".join(str(part) for part in parts if part)
        kept = {"uid": person.take_uid(), "extra": person.extra(), "text": text}
        source.notes["person"] = [fields["name"], kept]

    def write(self, fields: Fields, out: Json) -> None:
        imported_name, person = notes_of(fields).get("person", (None, {}))
        if fields["name"] != imported_name:
            person = {"uid": person.get("uid"), "text": fields["name"]}
            out["label"] = fields["name"]
        out["personName"] = put("PersonName", person, [One("text", "text", TEXT)])


ISSUED = [WORDING, One("scopeId", "issuer", TEXT, required=True)]
TYPE = One("type", "type", CODE, required=True)

TITLE = Shape("StudyTitle", ours.Title, [WORDING, Choice("type", "type", TITLE_TYPES, "other")])
SITE = Shape("StudySite", ours.Site, [NAME, One("country", "country", CODE, required=True)])
PARTY = Shape(
    "Organization",
    ours.Party,
    [
        NAME,
        TYPE,
        One("identifierScheme", "scheme", TEXT, required=True),
        One("identifier", "identifier", TEXT, required=True),
        Many("managedSites", "sites", SITE),
    ],
)
CONTACT = Shape(
    "AssignedPerson",
    ours.Contact,
    [Needed("name", None), PersonName(), One("jobTitle", "job_title", TEXT, required=True)],
)
RESPONSIBILITY = Shape(
    "StudyRole",
    ours.Responsibility,
    [
        NAME,
        One("code", "role", CODE, required=True),
        references("organizationIds", "parties"),
        Many("assignedPersons", "contacts", CONTACT),
    ],
)
LISTS = [
    Many("titles", "titles", TITLE),
    Many("studyIdentifiers", "identifiers", Shape("StudyIdentifier", ours.Identifier, ISSUED)),
    Many("referenceIdentifiers", "related", Shape("ReferenceIdentifier", ours.Reference, [*ISSUED, TYPE])),
    Many("organizations", "parties", PARTY),
    Many("roles", "responsibilities", RESPONSIBILITY),
]
STUDY_FACTS = [One("name", ours.STUDY_NAME.key, TEXT, required=True)]
VERSION_FACTS = [
    One("versionIdentifier", ours.SPONSOR_VERSION.key, TEXT, required=True),
    One("rationale", ours.RATIONALE.key, TEXT, required=True),
]


def read(sources: Sources, design: DesignTree) -> DesignTree:
    facts = take(sources.study, STUDY_FACTS) | take(sources.version, VERSION_FACTS)
    return design.with_sections(Identification(facts=facts, **take(sources.version, LISTS)))


def write(design: DesignTree, targets: Targets) -> None:
    section = design.section(Identification)
    give(section.fields(), targets.version, LISTS)
    give(dict(section.facts), targets.study, STUDY_FACTS)
    give(dict(section.facts), targets.version, VERSION_FACTS)
