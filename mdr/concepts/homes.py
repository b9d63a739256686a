"""Where in SDTM each value of a concept goes. It follows from the ties, so that no study maps by hand."""

from collections.abc import Collection
from dataclasses import dataclass
from typing import Literal

from mdr.concepts.canonical import Address
from mdr.concepts.kinds import Concept
from mdr.concepts.leaves import Leaf, leaves_of
from mdr.concepts.sdtm import SdtmDomain, Variable, variables_of
from mdr.content.catalogue import Catalogue

Place = Literal["variable", "supplemental", "none"]


@dataclass(frozen=True)
class Home:
    leaf: Leaf
    place: Place = "none"
    dataset: str = ""
    # For a supplemental qualifier, its QNAM.
    variable: str = ""
    written_as: str = ""


def domain_of(identifier: str, concept: Concept, catalogue: Catalogue) -> SdtmDomain | None:
    """The domain that names the concept, or else its template."""
    return domain_among(catalogue.all(SdtmDomain).values(), identifier, concept)


def domain_among(domains: Collection[SdtmDomain], identifier: str, concept: Concept) -> SdtmDomain | None:
    named = next((domain for domain in domains if identifier in domain.concepts), None)
    return named or next((domain for domain in domains if concept.template in domain.templates), None)


def homes_of(concept: Concept, domain: SdtmDomain | None, catalogue: Catalogue) -> list[Home]:
    """One for each leaf. The domain is from `domain_of`, unless a study has placed the concept elsewhere."""
    leaves = leaves_of(concept, catalogue)
    if domain is None:
        return [Home(leaf) for leaf in leaves]
    variables = variables_of(domain, catalogue)
    sources = [(domain.code, domain.variables), (domain.code, tuple(variables.values()))]
    sources += [(each.code, each.variables) for each in catalogue.all(SdtmDomain).values() if each.serves_all]
    tied: dict[Address, tuple[str, str, str]] = {}
    for dataset, listed in sources:
        for variable in listed:
            for tie in variable.ties:
                tied.setdefault(tie.address, (dataset, variable.name, tie.written_as))
    taken = {tied[leaf.address][1] for leaf in leaves if leaf.address in tied}

    def home(leaf: Leaf) -> Home:
        if leaf.address is None:
            return _extra_home(leaf, domain, variables, taken)
        return Home(leaf, "variable", *tied[leaf.address]) if leaf.address in tied else Home(leaf)

    return list(map(home, leaves))


def _extra_home(leaf: Leaf, domain: SdtmDomain, variables: dict[str, Variable], taken: set[str]) -> Home:
    """A supplemental qualifier may not bear the name of a variable, so such an item goes to that variable."""
    name = leaf.short_name.replace("--", domain.code[:2])
    if name in taken:
        return Home(leaf)
    if name in variables:
        return Home(leaf, "variable", domain.code, name)
    return Home(leaf, "supplemental", f"SUPP{domain.code}", name)
