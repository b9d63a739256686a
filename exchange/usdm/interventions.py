"""Products, interventions and their administrations."""

from typing import Any

from exchange.usdm.bindings import Binding, Fields, Many, Needed, One, Shape, give, notes_of, put, take
from exchange.usdm.identification import ISSUED
from exchange.usdm.ids import describe, ids_of, objects, references
from exchange.usdm.parts import Sources, Targets
from exchange.usdm.source import SOURCES, Json, Source, members
from exchange.usdm.values import ALIAS, AMOUNT, CODE, DESCRIPTION, NAME, PERIOD, QUANTITY, TEXT, Ours, codes
from studies.design import interventions as ours
from studies.design.interventions import Interventions
from studies.design.tree import DesignTree

SUBSTANCE: list[Binding] = [NAME, codes("codes", "codes")]
STRENGTH: list[Binding] = [One("numerator", "strength", AMOUNT), One("denominator", "per", QUANTITY)]


class Substance:
    """An ingredient holds its substance's name, codes and first strength. Further strengths are kept."""

    def read(self, source: Source, fields: Fields) -> None:
        if substance := source.take("substance", SOURCES):
            fields |= take(substance, SUBSTANCE)
            strengths = substance.take_list("strengths", SOURCES)
            if strengths and (amounts := take(strengths[0], STRENGTH)).get("strength"):
                first = strengths.pop(0)
                fields |= amounts
                kept = {"uid": first.take_uid(), "extra": first.extra()}
                source.notes["strength"] = [ours.Ingredient(**amounts).strength_words, kept]
            substance.leave("strengths", [other.raw for other in strengths])
            source.notes["substance"] = {"uid": substance.take_uid(), "extra": substance.extra()}

    def write(self, fields: Fields, out: Json) -> None:
        substance = notes_of(fields).get("substance", {}) | {name: fields[name] for name in ("name", "codes")}
        out["substance"] = written = put("Substance", substance, [*SUBSTANCE, Needed("strengths", [])])
        if fields["strength"]:
            written["strengths"] = [self._strength(fields), *written["strengths"]]

    def _strength(self, fields: Fields) -> Json:
        amounts = {name: fields[name] for name in ("strength", "per")}
        imported_words, kept = notes_of(fields).get("strength", (None, {}))
        out = put("Strength", kept | amounts, [Needed("name", None), *STRENGTH])
        # A strength is named after its amount, so an imported name is untrue of a new amount.
        if (words := ours.Ingredient(**amounts).strength_words) != imported_words:
            out |= {"name": words, "label": None, "description": None}
        return out


IDENTIFIER = Shape("AdministrableProductIdentifier", ours.ProductIdentifier, [*ISSUED, Ours("scheme")])
INGREDIENT = Shape("Ingredient", ours.Ingredient, [One("role", "role", CODE, required=True), Substance()])
PRODUCT = Shape(
    "AdministrableProduct",
    ours.Product,
    [
        NAME,
        DESCRIPTION,
        One("administrableDoseForm", "dose_form", ALIAS, required=True),
        One("productDesignation", "designation", CODE, required=True),
        One("pharmacologicClass", "pharmacologic_class", CODE),
        Many("ingredients", "ingredients", INGREDIENT),
        Many("identifiers", "identifiers", IDENTIFIER),
    ],
)
ADMINISTRATION = Shape(
    "Administration",
    ours.Administration,
    [
        NAME,
        DESCRIPTION,
        One("administrableProductId", "product", TEXT),
        One("dose", "dose", QUANTITY),
        One("route", "route", ALIAS),
        One("frequency", "frequency", ALIAS),
        One("duration", "duration", PERIOD, required=True),
    ],
)
INTERVENTION = Shape(
    "StudyIntervention",
    ours.Intervention,
    [
        NAME,
        DESCRIPTION,
        One("role", "role", CODE, required=True),
        One("type", "type", CODE, required=True),
        One("minimumResponseDuration", "minimum_response", QUANTITY),
        Many("administrations", "administrations", ADMINISTRATION),
    ],
)
LISTS = [
    Many("administrableProducts", "products", PRODUCT),
    Many("studyInterventions", "interventions", INTERVENTION),
]


def read(sources: Sources, design: DesignTree) -> DesignTree:
    version = sources.version
    # What this design does not name must not reach its trial summary. One that names none is given all.
    named = {target for holder in objects(sources.design.raw) for _, target in references(holder)}
    theirs = {uid for other in version.left.get("studyDesigns", []) for uid in _intervention_ids(other)}
    if _intervention_ids(sources.design.raw):
        theirs |= ids_of(objects([version.left.get("studyInterventions")]))
    theirs -= named
    listed = version.left.get("studyInterventions")
    others = []
    if theirs and isinstance(listed, list):
        others = [raw for raw in listed if isinstance(raw, dict) and str(raw.get("id")) in theirs]
        version.leave("studyInterventions", [raw for raw in listed if raw not in others])
    for other in others:
        version.reading.warn(
            f"{describe(other)} is no part of this design. It is kept, for the USDM export only."
        )
    section = Interventions(**take(version, LISTS))
    version.leave("studyInterventions", others)
    return design.with_sections(section)


def _intervention_ids(design: Any) -> set[str]:
    ids = design.get("studyInterventionIds") if isinstance(design, dict) else None
    return set(map(str, ids)) if isinstance(ids, list) else set()


def write(design: DesignTree, targets: Targets) -> None:
    section = design.section(Interventions)
    give(section.fields(), targets.version, LISTS)
    imported = targets.design.get("studyInterventionIds")
    ids = members(imported, section.interventions)
    # A design that named none was given all. Naming only the new ones would disown those.
    everything = [intervention.uid for intervention in section.interventions]
    targets.design["studyInterventionIds"] = everything if ids and not imported else ids
