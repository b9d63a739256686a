"""A design's sponsor, and the protocol number as the sponsor's identifier."""

from core.models import Organisation
from studies.design.identification import Identification, Identifier, Party, Responsibility
from studies.design.tree import DesignTree
from studies.design.values import cdisc


def numbered(design: DesignTree, number: str, organisation: Organisation) -> DesignTree:
    """The organisation becomes the sponsor where the design has none."""
    section = design.section(Identification)
    if not section.sponsors():
        section = with_sponsor(section, organisation)
    if old := next(iter(section.issued_by(section.sponsors())), None):
        identifiers = [each.replace(text=number) if each is old else each for each in section.identifiers]
    else:
        identifiers = [Identifier(text=number, issuer=section.sponsors()[0].uid), *section.identifiers]
    return design.with_sections(section.replace(identifiers=identifiers))


def with_sponsor(section: Identification, organisation: Organisation) -> Identification:
    party = next((party for party in section.parties if party.name == organisation.name), None)
    if party is None:
        # USDM wants an identifier of each organisation, and its name is the only one that we have.
        party = Party(
            name=organisation.name,
            type=cdisc("C70793", "Clinical Study Sponsor"),
            scheme="Name",
            identifier=organisation.name,
        )
        section = section.replace(parties=(party, *section.parties))
    duty = Responsibility(name="Sponsor", role=cdisc("C70793", "Sponsor"), parties=(party.uid,))
    return section.replace(responsibilities=(duty, *section.responsibilities))
