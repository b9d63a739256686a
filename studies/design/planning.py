"""What kind of study it is."""

from studies.design.tree import Property, Section, register_section
from studies.design.values import Code
from studies.store.nodes import Node

Codes = tuple[Code, ...]
OBSERVATIONAL = ("C16084", "Observational", "Observational Study", "C129000", "Patient Registry")
RANDOMISED = ("C46079", "Randomized", "C147145", "Stratified Randomisation")


class Indication(Node):
    kind = "indication"

    name: str = ""
    description: str = ""
    codes: Codes = ()
    rare: bool = False


class Biospecimen(Node):
    kind = "biospecimen"

    name: str = ""
    description: str = ""
    retained: bool = False
    includes_dna: bool | None = None


@register_section
class Planning(Section):
    kind = "planning"
    title = "Planning"

    indications: tuple[Indication, ...] = ()
    biospecimens: tuple[Biospecimen, ...] = ()


STUDY_TYPE = Property[Code](Planning, "study_type", "Type", Code)
PHASE = Property[Code](Planning, "phase", "Phase", Code)
BLINDING = Property[Code](Planning, "blinding", "Blinding", Code)
MODEL = Property[Code](Planning, "model", "Model", Code)
INTENTS = Property[Codes](Planning, "intents", "Intent", tuple)
SUBTYPES = Property[Codes](Planning, "subtypes", "Scope", tuple)
CHARACTERISTICS = Property[Codes](Planning, "characteristics", "Characteristics", tuple)
THERAPEUTIC_AREAS = Property[Codes](Planning, "therapeutic_areas", "Therapeutic areas", tuple)
TIME_PERSPECTIVE = Property[Code](Planning, "time_perspective", "Time perspective", Code)
SAMPLING_METHOD = Property[Code](Planning, "sampling_method", "Sampling method", Code)
DESIGN_RATIONALE = Property[str](Planning, "design_rationale", "Rationale for the design", str)
