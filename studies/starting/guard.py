"""Holding a study's fixed attributes through each change of its design."""

from core.errors import Conflict
from mdr.building import indications as library
from mdr.properties.values import each
from studies.answers.indication import INDICATION, entry_for
from studies.authoring import Authoring
from studies.design.identification import Identification, Identifier
from studies.design.planning import Indication, Planning
from studies.design.tree import PROPERTIES, DesignTree
from studies.models import Study
from studies.starting.attributes import ATTRIBUTES, held_attributes, values_of, words
from studies.starting.fixed import NUMBER, fixed_names, since_when
from studies.starting.index import attribute_facts
from studies.starting.models import AREA, AreaLimit
from studies.starting.sponsor import numbered
from studies.store.editing import with_node, without_node
from studies.store.nodes import Node, new_uid


def keep_fixed(before: Authoring, after: Authoring) -> None:
    study, old, new = before.version.study, before.design, after.design
    if number := _lost_number(study, old, new):
        raise Conflict(f"The protocol number is fixed: {number} must stay the sponsor's identifier.")
    if lost := _lost_indications(before, new):
        raise Conflict(
            f"The indication “{lost[0][1].name}” was fixed {since_when(study, INDICATION)}, "
            "and keeps its name and its codes."
        )
    if attribute_facts(old) == attribute_facts(new):
        return
    was, now = held_attributes(before.catalogue, old), held_attributes(before.catalogue, new)
    fixed = fixed_names(study)
    for attribute in ATTRIBUTES:
        name = attribute.name
        if name in fixed and values_of(was[name]) != values_of(now[name]):
            value, wish = (f"“{words(held[name])}”" if held[name] else "blank" for held in (was, now))
            message = (
                f"{attribute.label} was fixed as {value} {since_when(study, name)}, and cannot become {wish}."
            )
            raise Conflict(message, field=attribute.key)
    if values_of(was[AREA]) != values_of(now[AREA]):
        _require_team_stays(study, values_of(now[AREA]))


def keeping_fixed(draft: Authoring, loaded: DesignTree) -> tuple[DesignTree, list[str]]:
    """A file's design with the draft's fixed attributes, and a note of each value that they displace.

    That is where the file is silent, or speaks in a vocabulary of its own. Where it names another of the
    library's choices it is left as it is, for `keep_fixed` to refuse.
    """
    study, notes = draft.version.study, []
    if number := _lost_number(study, draft.design, loaded):
        if theirs := loaded.section(Identification).sponsor_identifier():
            notes.append(f"The fixed number {number} takes the place of the file's “{theirs}”.")
        loaded = numbered(loaded, number, study.organisation)
    fixed = fixed_names(study)
    was, now = (held_attributes(draft.catalogue, design) for design in (draft.design, loaded))
    for attribute in ATTRIBUTES:
        ours, given = was[attribute.name], now[attribute.name]
        # The others are answers, which no load takes away.
        is_replaced = attribute.name in fixed and attribute.key in PROPERTIES
        if (
            is_replaced
            and values_of(ours) != values_of(given)
            and not attribute.is_named(draft.catalogue, given)
        ):
            fact = PROPERTIES[attribute.key]
            loaded = loaded.with_fact(fact, draft.design.fact(fact))
            if given:
                notes.append(f"{attribute.label} is fixed, so the file's “{words(given)}” is left out.")
    for item, node in _lost_indications(draft, loaded):
        planning = loaded.section(Planning)
        if given_node := entry_for(item, loaded):
            more = [code for code in given_node.codes if code.code not in _codes(node)]
            codes = [*(code.replace(uid="") for code in node.codes), *more]
            loaded = with_node(loaded, given_node.replace(name=node.name, codes=codes))
            notes.append(f"The fixed indication “{node.name}” keeps its name and its codes.")
        else:
            kept = node.replace(uid=new_uid()) if node.uid in loaded.by_uid else node
            loaded = loaded.with_sections(planning.replace(indications=(kept, *planning.indications)))
    return loaded, notes


def is_fixed_part(authoring: Authoring, node: Node) -> bool:
    """Whether it holds the fixed number or the fixed indication, and so cannot be removed."""
    if isinstance(node, Identifier):
        return bool(
            _lost_number(authoring.version.study, authoring.design, without_node(authoring.design, node.uid))
        )
    if isinstance(node, Indication):
        return bool(_lost_indications(authoring, without_node(authoring.design, node.uid)))
    return False


def _lost_number(study: Study, old: DesignTree, new: DesignTree) -> str:
    """The fixed STUDYID, if the new design has another. Without a sponsor's identifier it is our number."""
    was, now = (design.section(Identification).sponsor_identifier() for design in (old, new))
    number = was or study.number
    if now in (was, number):
        return ""
    return number if study.has_approval or (was == study.number and NUMBER in study.chosen) else ""


def _lost_indications(before: Authoring, new: DesignTree) -> list[tuple[library.Indication, Indication]]:
    """Exports read the indication from the design's list, so its entry there is fixed too."""
    was, now = (design.section(Planning).indications for design in (before.design, new))
    if was == now or INDICATION not in fixed_names(before.version.study):
        return []
    items = (
        before.catalogue.get(library.Indication, str(key)) for key in each(before.values.get(INDICATION))
    )
    entries = [(item, node) for item in items if item and (node := entry_for(item, before.design))]
    return [(item, node) for item, node in entries if not any(_keeps(other, node) for other in now)]


def _keeps(new: Indication, old: Indication) -> bool:
    """It may gain codes, after those that it had."""
    return new.name == old.name and _codes(new)[: len(old.codes)] == _codes(old)


def _codes(node: Indication) -> list[str]:
    return [code.code for code in node.codes]


def _require_team_stays(study: Study, areas: set[str]) -> None:
    limits = AreaLimit.objects.filter(user__in=study.roles.values("user"), user__is_administrator=False)
    staying = limits.filter(area__in=areas).values("user")
    if shut_out := limits.exclude(user__in=staying).select_related("user").first():
        raise Conflict(
            f"{shut_out.user} has a role in {study}, and is limited to other therapeutic areas than these. "
            "Keep the area, or have the role taken away first.",
            field="therapeutic_areas",
        )
