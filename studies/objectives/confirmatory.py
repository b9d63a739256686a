"""Which studies need estimands, and what makes one complete."""

from studies.design.objectives import Estimand, Objective, Objectives
from studies.design.planning import OBSERVATIONAL, PHASE, STUDY_TYPE
from studies.design.tree import DesignTree
from studies.design.values import Answer

CONFIRMATORY = "is_confirmatory"
# Each phase's CDISC code, with its numerals and its digits: a file may give a name with another code.
PHASES_1 = {"C54721": ("0", "0"), "C15600": ("I", "1"), "C199990": ("Ia", "1a"), "C199989": ("Ib", "1b")}
PHASES_3 = {
    "C15602": ("III", "3"),
    "C49687": ("IIIa", "3a"),
    "C49689": ("IIIb", "3b"),
    "C15694": ("II/III", "2/3"),
    "C198366": ("I/II/III", "1/2/3"),
    "C198367": ("I/III", "1/3"),
}


def stated(design: DesignTree) -> bool | None:
    """What the study says of itself, if anything."""
    fact = design.facts.get(CONFIRMATORY)
    return fact.answer if isinstance(fact, Answer) and isinstance(fact.answer, bool) else None


def is_phase_1(design: DesignTree) -> bool:
    return _is_among(design, PHASES_1)


def is_confirmatory_by_default(design: DesignTree) -> bool:
    study_type = design.fact(STUDY_TYPE)
    return _is_among(design, PHASES_3) and not (study_type and study_type.means(*OBSERVATIONAL))


def is_confirmatory(design: DesignTree) -> bool:
    answer = stated(design)
    return is_confirmatory_by_default(design) if answer is None else answer and not is_phase_1(design)


def lacking(design: DesignTree, estimand: Estimand) -> list[str]:
    """Those of its five attributes that it does not have."""
    has = {
        "a population": estimand.population in design.by_uid,
        "a treatment": any(uid in design.by_uid for uid in estimand.interventions),
        "a variable": estimand.endpoint in design.by_uid,
        "intercurrent events": estimand.events,
        "a strategy for each intercurrent event": all(event.strategy.strip() for event in estimand.events),
        "a summary measure": estimand.summary_measure.strip(),
    }
    return [attribute for attribute, is_there in has.items() if not is_there]


def awaiting_estimands(design: DesignTree) -> list[Objective]:
    """The objectives that need a complete estimand, and have none."""
    section = design.section(Objectives)
    return [
        objective
        for objective in section.objectives
        if objective.level == "primary"
        and is_confirmatory(design)
        and all(lacking(design, estimand) for estimand in section.estimands_of(objective))
    ]


def _is_among(design: DesignTree, phases: dict[str, tuple[str, str]]) -> bool:
    phase = design.fact(PHASE)
    names = [f"Phase {n}{end}" for numbers in phases.values() for n in numbers for end in ("", " Trial")]
    return bool(phase and phase.means(*phases, *names))
