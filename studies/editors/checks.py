"""What is missing or doubtful in identification, planning, population and interventions."""

from collections.abc import Iterator

from studies.design import idmp
from studies.design.checks import Finding, register_check, repeats, sentence
from studies.design.identification import Identification, Identifier, Party, Site
from studies.design.interventions import Intervention, Interventions, Product
from studies.design.planning import STUDY_TYPE, Planning
from studies.design.population import AGE, Population, fewest, most
from studies.design.tree import DesignTree

INTERVENTIONAL = ("C98388", "Interventional", "Interventional Study")
# What a node of each kind cannot be without.
NEEDED = {
    **dict.fromkeys(("title", "identifier", "reference", "product identifier"), "text"),
    **dict.fromkeys(("organisation", "site", "contact", "indication", "biospecimen", "cohort"), "name"),
    **dict.fromkeys(("product", "ingredient", "intervention"), "name"),
}


@register_check
def _essentials(design: DesignTree) -> Iterator[Finding]:
    if not any(title.text for title in design.section(Identification).titles):
        yield Finding("The study has no title.", Identification.kind, blocks=True)
    for kind in (Identification, Planning, Population, Interventions):
        for node in design.section(kind).walk():
            if node.kind in NEEDED and not getattr(node, NEEDED[node.kind]).strip():
                text = f"One {node.kind} has no {NEEDED[node.kind]}."
                yield Finding(text, kind.kind, node.uid, blocks=True)


@register_check
def _identification(design: DesignTree) -> Iterator[Finding]:
    section = design.section(Identification)
    for title in repeats(section.titles, lambda title: "" if title.type == "other" else title.type):
        text = f"The study has several titles of the type “{title.type}”. Exports take the first."
        yield Finding(text, section.kind, title.uid)
    for node in section.walk():
        match node:
            case Identifier() if node.issuer not in section.by_uid:
                lack = "organisation that issued it"
            case Party(type=None):
                lack = "type"
            case Site(country=None):
                lack = "country"
            case _:
                continue
        yield Finding(f"{sentence(node.caption)} has no {lack}.", section.kind, node.uid)
    for duty in section.responsibilities:
        if not duty.parties and not duty.contacts:
            text = f"{sentence(duty.caption)} has no organisation and no contact."
            yield Finding(text, section.kind, duty.uid)


@register_check
def _population(design: DesignTree) -> Iterator[Finding]:
    cohorts = design.section(Population).cohorts
    for uid, age in {"": design.fact(AGE), **{cohort.uid: cohort.age for cohort in cohorts}}.items():
        if age and age.is_reversed:
            text = f"The lowest age, {age.low}, is above the highest, {age.high}."
            yield Finding(text, Population.kind, uid, "" if uid else AGE.key, blocks=True)
    for cohort in repeats(cohorts, lambda cohort: cohort.name.casefold()):
        yield Finding(f"Several cohorts are called “{cohort.name}”.", Population.kind, cohort.uid)
    for cohort in cohorts:
        enrolled, completing = cohort.planned_enrolment, cohort.planned_completion
        if (limit := most(enrolled)) is not None and fewest(completing) > limit:
            text = f"In {cohort.caption}, {completing} are to complete, and only {enrolled} to enrol."
            yield Finding(text, Population.kind, cohort.uid, blocks=True)


@register_check
def _interventions(design: DesignTree) -> Iterator[Finding]:
    section, study_type = design.section(Interventions), design.fact(STUDY_TYPE)
    if not section.interventions and study_type and study_type.means(*INTERVENTIONAL):
        yield Finding("The study is interventional, and has no intervention.", section.kind, blocks=True)
    for each in repeats(section.interventions, lambda each: each.name.casefold()):
        yield Finding(f"Several interventions are called “{each.name}”.", section.kind, each.uid)
    for intervention in section.interventions:
        yield from _of_intervention(intervention, section)
    for product in section.products:
        yield from _of_product(product, section)


def _of_intervention(intervention: Intervention, section: Interventions) -> Iterator[Finding]:
    caption = intervention.caption
    for name in ("role", "type"):
        if not getattr(intervention, name):
            yield Finding(f"{sentence(caption)} has no {name}.", section.kind, intervention.uid)
    for given in intervention.administrations:
        if given.dose and not given.dose.unit:
            text = f"The dose of {given.dose} in {caption} has no unit."
            yield Finding(text, section.kind, given.uid, blocks=True)
        if given.product and not isinstance(section.by_uid.get(given.product), Product):
            text = f"{sentence(caption)} gives a product that the design lacks."
            yield Finding(text, section.kind, given.uid, blocks=True)


def _of_product(product: Product, section: Interventions) -> Iterator[Finding]:
    caption = sentence(product.caption)
    if not section.giving(product.uid):
        yield Finding(f"{caption} is given in no intervention.", section.kind, product.uid)
    for name in ("dose_form", "designation"):
        if not getattr(product, name):
            yield Finding(f"{caption} has no {name.replace('_', ' ')}.", section.kind, product.uid)
    for identifier in product.identifiers:
        doubts = [idmp.format_fault(identifier.scheme, identifier.text)]
        doubts.append("" if identifier.issuer else "It has no organisation that issued it.")
        for doubt in filter(None, doubts):
            yield Finding(f"{sentence(identifier.caption)}: {doubt}", section.kind, identifier.uid)
