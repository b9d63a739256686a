"""The library's criteria, as one study is offered them."""

from dataclasses import dataclass

from mdr.building.criteria import Criterion as LibraryCriterion
from mdr.building.criteria import criteria_for
from mdr.building.indications import Indication
from mdr.building.scope import study_kind
from studies.answers.facts import INDICATION
from studies.authoring import Authoring
from studies.design.planning import Planning
from studies.design.population import Criteria


@dataclass(frozen=True)
class Offer:
    identifier: str
    item: LibraryCriterion
    suits: bool
    is_taken: bool


def offers(authoring: Authoring, kind: type[Criteria]) -> list[Offer]:
    """Those that suit the study come first."""
    catalogue = authoring.catalogue
    suited = criteria_for(catalogue, study_kind(catalogue, indications=_indications(authoring)))
    everything = dict(sorted(catalogue.all(LibraryCriterion).items(), key=lambda pair: pair[1].name))
    taken = {each.source.identifier for each in authoring.design.section(kind).criteria if each.source}
    return [
        Offer(identifier, item, identifier in suited, identifier in taken)
        for identifier, item in (suited | everything).items()
        if item.category == kind.kind
    ]


def _indications(authoring: Authoring) -> list[str]:
    """The one that was chosen, and any that the design names. An imported design has only those."""
    own = authoring.design.section(Planning).indications
    names = {indication.name.casefold() for indication in own}
    codes = {code.code for indication in own for code in indication.codes}
    return [
        identifier
        for identifier, item in authoring.catalogue.all(Indication).items()
        if identifier == authoring.values.get(INDICATION)
        or not names.isdisjoint(name.casefold() for name in (item.name, *item.synonyms))
        or not codes.isdisjoint(other.code for other in item.codes)
    ]
