"""The plain facts of a study design, its indications and its biospecimens."""

from exchange.usdm.bindings import Binding, Many, One, Shape, give, take
from exchange.usdm.parts import Sources, Targets
from exchange.usdm.values import ALIAS, CODE, DESCRIPTION, FLAG, NAME, TEXT, codes
from studies.design import planning as ours
from studies.design.planning import Planning
from studies.design.tree import DesignTree

INTERVENTIONAL, OBSERVATIONAL = "InterventionalStudyDesign", "ObservationalStudyDesign"

INDICATION = Shape(
    "Indication",
    ours.Indication,
    [NAME, DESCRIPTION, codes("codes", "codes"), One("isRareDisease", "rare", FLAG, required=True)],
)
BIOSPECIMEN = Shape(
    "BiospecimenRetention",
    ours.Biospecimen,
    [NAME, DESCRIPTION, One("isRetained", "retained", FLAG, True), One("includesDNA", "includes_dna", FLAG)],
)
LISTS = [
    Many("indications", "indications", INDICATION),
    Many("biospecimenRetentions", "biospecimens", BIOSPECIMEN),
]
FACTS: list[Binding] = [
    One("studyType", ours.STUDY_TYPE.key, CODE),
    One("studyPhase", ours.PHASE.key, ALIAS),
    One("model", ours.MODEL.key, CODE, required=True),
    One("rationale", ours.DESIGN_RATIONALE.key, TEXT, required=True),
    codes("subTypes", ours.SUBTYPES.key),
    codes("characteristics", ours.CHARACTERISTICS.key),
    codes("therapeuticAreas", ours.THERAPEUTIC_AREAS.key),
]
CLASS_FACTS: dict[str, list[One | Many]] = {
    INTERVENTIONAL: [One("blindingSchema", ours.BLINDING.key, ALIAS), codes("intentTypes", ours.INTENTS.key)],
    OBSERVATIONAL: [
        One("timePerspective", ours.TIME_PERSPECTIVE.key, CODE, required=True),
        One("samplingMethod", ours.SAMPLING_METHOD.key, CODE),
    ],
}


def read(sources: Sources, design: DesignTree) -> DesignTree:
    source = sources.design
    facts = take(source, FACTS)
    design_class = source.raw.get("instanceType")
    if design_class not in (INTERVENTIONAL, OBSERVATIONAL):
        design_class = OBSERVATIONAL if "timePerspective" in source.left else INTERVENTIONAL
    for name, bindings in CLASS_FACTS.items():
        facts |= take(source, [b for b in bindings if name == design_class or b.attribute in source.left])
    design = design.with_sections(Planning(facts=facts, **take(source, LISTS)))
    sources.notes["class"] = [_class_by_type(design), design_class]
    return design


def write(design: DesignTree, targets: Targets) -> None:
    section = design.section(Planning)
    facts = dict(section.facts)
    design_class = _class_by_type(design)
    type_at_import, imported_class = targets.notes.get("class", (None, None))
    targets.design["instanceType"] = imported_class if design_class == type_at_import else design_class
    give(section.fields(), targets.design, LISTS)
    give(facts, targets.design, FACTS)
    for name, bindings in CLASS_FACTS.items():
        # A fact that belongs to the other class is still written: the schema allows it, and it is not lost.
        wanted = [b for b in bindings if name == targets.design["instanceType"] or b.field in facts]
        give(facts, targets.design, wanted)


def _class_by_type(design: DesignTree) -> str:
    study_type = design.fact(ours.STUDY_TYPE)
    return OBSERVATIONAL if study_type and study_type.means(*ours.OBSERVATIONAL) else INTERVENTIONAL
