"""The population, its cohorts and the eligibility criteria."""

from collections.abc import Sequence
from typing import Any

from exchange.usdm.bindings import Binding, Fields, Many, Needed, One, Shape, give, put, take
from exchange.usdm.order import fingerprint, in_linked_order, linked
from exchange.usdm.parts import Sources, Targets
from exchange.usdm.source import SOURCES, Json, Source, extend, members, notes
from exchange.usdm.values import (
    AGES,
    AMOUNT,
    DESCRIPTION,
    NAME,
    TEXT,
    WORDING,
    Choice,
    Ours,
    Stated,
    codes,
    references,
)
from studies.design import population as ours
from studies.design.codes import codes_to_state, criterion_codes
from studies.design.population import Criteria, Criterion, Exclusion, Inclusion, Population
from studies.design.text import as_xhtml
from studies.design.tree import DesignTree

# A cohort's fields are named after the population's properties.
GROUP: list[Binding] = [
    Stated("includesHealthySubjects", ours.HEALTHY_SUBJECTS.key),
    One("plannedEnrollmentNumber", ours.PLANNED_ENROLMENT.key, AMOUNT),
    One("plannedCompletionNumber", ours.PLANNED_COMPLETION.key, AMOUNT),
    One("plannedAge", ours.AGE.key, AGES),
    codes("plannedSex", ours.SEX.key),
]
FACTS: list[Binding] = [Needed("name", None), One("description", ours.POPULATION.key, TEXT), *GROUP]
COHORT = Shape(
    "StudyCohort", ours.Cohort, [NAME, DESCRIPTION, *GROUP, references("criterionIds", "criteria")]
)
LISTS = [Many("cohorts", "cohorts", COHORT)]

CATEGORIES = {"inclusion": ("C25532", "Inclusion Criteria"), "exclusion": ("C25370", "Exclusion Criteria")}
CRITERION = Shape(
    "EligibilityCriterion",
    Criterion,
    [
        NAME,
        Choice("category", "category", CATEGORIES, "inclusion"),
        One("identifier", "number", TEXT, True),
        Ours("code"),
    ],
)
ITEM: list[Binding] = [Needed("name", None), WORDING]


def read(sources: Sources, design: DesignTree) -> DesignTree:
    population = Population(facts=take(sources.population, FACTS), **take(sources.population, LISTS))
    if limited := _in_cohorts(population):
        sources.notes["in_cohorts"] = sorted(limited)
    items = _Items(sources.version)
    categories, criteria = {}, []
    for source in sources.design.take_list("eligibilityCriteria", SOURCES):
        fields = CRITERION.take(source) | items.take_for(source)
        categories[fields["uid"]] = fields.pop("category")
        subcategory = source.take_extension("subcategory")
        fields["subcategory"] = _subcategory(source.left) if subcategory is None else subcategory
        if not fields.get("number"):
            source.notes["unnumbered"] = True
        criteria.append(CRITERION.build(source, fields))
    items.leave_the_rest()

    criteria = in_linked_order(criteria)
    sections = [
        kind(criteria=[criterion for criterion in criteria if categories[criterion.uid] == kind.kind])
        for kind in (Inclusion, Exclusion)
    ]
    sources.notes["criteria"] = fingerprint([c.uid for section in sections for c in section.criteria])
    return design.with_sections(population, *_with_codes(sections, criterion_codes(sections)))


class _Items:
    """USDM keeps a criterion's text apart, in an item that several criteria may share."""

    def __init__(self, version: Source) -> None:
        self.version = version
        self.sources: list[Source] = version.take_list("eligibilityCriterionItems", SOURCES)
        self.by_id = {str(item.left["id"]): item for item in reversed(self.sources) if "id" in item.left}
        self.taken: dict[Source, Fields] = {}

    def take_for(self, criterion: Source) -> Fields:
        source = self.by_id.get(str(criterion.left.get("criterionItemId", "")))
        if source is None:
            # Earlier versions of USDM had the text on the criterion, and some producers still put it there.
            return {"text": criterion.take("text", TEXT) or ""}
        if source not in self.taken:
            self.taken[source] = {"uid": source.take_node_uid()} | take(source, ITEM)
        del criterion.left["criterionItemId"]
        item = self.taken[source]
        criterion.notes["item"] = {"uid": item["uid"], "extra": source.extra()}
        return {"text": item.get("text", "")}

    def leave_the_rest(self) -> None:
        rest = [source.raw for source in self.sources if source not in self.taken]
        self.version.leave("eligibilityCriterionItems", rest)


def _subcategory(criterion: Json) -> str:
    """CDISC's mapping keeps the subcategory as the code of a note."""
    coded = (code for note in _objects(criterion.get("notes")) for code in _objects(note.get("codes")))
    return next((str(code["decode"]) for code in coded if code.get("decode")), "")


def _objects(raw: Any) -> list[Json]:
    return [member for member in raw if isinstance(member, dict)] if isinstance(raw, list) else []


def write(design: DesignTree, targets: Targets) -> None:
    population = design.section(Population)
    give(dict(population.facts), targets.population, FACTS)
    give(population.fields(), targets.population, LISTS)

    sections = [design.section(Inclusion), design.section(Exclusion)]
    given = [criterion.code for section in sections for criterion in section.criteria]
    stated = iter(codes_to_state(given, lambda codes: criterion_codes(_with_codes(sections, codes))))
    items: dict[str, Json] = {}
    criteria = []
    for section in sections:
        for criterion, number in zip(section.criteria, section.numbers(), strict=True):
            own = {
                "category": section.kind,
                "number": criterion.number if "unnumbered" in notes(criterion) else number,
                "code": next(stated),
            }
            out = CRITERION.write_fields(criterion.fields() | own)
            if criterion.subcategory != _subcategory(out):
                extend(out, "subcategory", criterion.subcategory)
            if criterion.text or "criterionItemId" not in out:
                out["criterionItemId"] = _write_item(criterion, items)
            criteria.append(out)
    targets.design["eligibilityCriteria"] = linked(criteria, targets.notes.get("criteria"))
    unused = targets.version.get("eligibilityCriterionItems", [])
    targets.version["eligibilityCriterionItems"] = [*items.values(), *unused]
    targets.population["criterionIds"] = _general_ids(population, sections, targets)


def _in_cohorts(population: Population) -> set[str]:
    return {uid for cohort in population.cohorts for uid in cohort.criteria}


def _general_ids(population: Population, sections: Sequence[Criteria], targets: Targets) -> list[Any]:
    """The criteria for everyone: as imported, but for those that have since joined or left a cohort."""
    were, are = set(targets.notes.get("in_cohorts", [])), _in_cohorts(population)
    general = [c for section in sections for c in section.criteria if c.uid not in are]
    ids = members(targets.population.get("criterionIds"), general)
    freed = [criterion.uid for criterion in general if criterion.uid in were and criterion.uid not in ids]
    return [uid for uid in [*ids, *freed] if str(uid) not in are - were]


def _with_codes(sections: Sequence[Criteria], codes: list[str]) -> list[Criteria]:
    each = iter(codes)
    return [s.replace(criteria=[c.replace(code=next(each)) for c in s.criteria]) for s in sections]


def _write_item(criterion: Criterion, items: dict[str, Json]) -> str:
    text = as_xhtml(criterion.text, is_markup=bool(criterion.extra))
    item = notes(criterion).get("item", {}) | {"text": text}
    # A shared item stays shared until one of its criteria is reworded.
    if "uid" not in item or items.get(item["uid"], item)["text"] != text:
        item["uid"] = f"{criterion.uid}-item"
    items[item["uid"]] = put("EligibilityCriterionItem", item, ITEM)
    return str(item["uid"])
