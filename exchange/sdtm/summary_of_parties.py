"""TS parameters for the title, the sponsor, identifiers, contacts and sites."""

import re
from collections import Counter
from collections.abc import Iterator

from exchange.sdtm.context import Context
from exchange.sdtm.summary_values import Entry, Parameter, coded, yes_or_no
from studies.design.identification import SPONSOR, Identification, Party

REGISTRY = ("C93453", "Study Registry", "Clinical Study Registry")
OTHER_SPONSORS = ("C215669", "Co-Sponsor", "C215670", "Local Sponsor")
MONITORING_COMMITTEE = (
    "C142578",
    "Independent Data Monitoring Committee",
    "C142489",
    "Data Safety Monitoring Board",
)
PAEDIATRIC_PLAN = ("C215674", "Pediatric Investigation Plan")
EU_STATES = {
    *("AUT", "BEL", "BGR", "CYP", "CZE", "DEU", "DNK", "ESP", "EST", "FIN", "FRA", "GRC", "HRV", "HUN"),
    *("IRL", "ITA", "LTU", "LUX", "LVA", "MLT", "NLD", "POL", "PRT", "ROU", "SVK", "SVN", "SWE"),
}


def party_parameters(context: Context) -> Iterator[Parameter]:
    section = context.design.section(Identification)
    yield "TITLE", section.title_of("official", "scientific", "public", "brief", "other"), ""

    sponsors: list[Entry | str] = [_sponsor(context, party) for party in section.sponsors()]
    people = [contact.name for duty in section.in_role(*SPONSOR) for contact in duty.contacts]
    yield from (("SPONSOR", name, "") for name in sponsors or people)
    for identifier in section.issued_by(section.parties_in_role(*OTHER_SPONSORS)):
        yield "SPREFID", identifier.text, ""
    for registry in section.parties_of_type(*REGISTRY):
        for identifier in section.issued_by([registry]):
            text = context.text(identifier.text)
            yield "REGID", Entry(text, text, registry.name), ""

    contacts = [(duty, contact) for duty in section.responsibilities for contact in duty.contacts]
    for number, (duty, contact) in enumerate(contacts, 1):
        yield "CONNAME", contact.name, f"CONTACT{number}"
        yield "CONROLE", coded(duty.role, duty.role.term.upper()) if duty.role else None, f"CONTACT{number}"
    if section.in_role(*MONITORING_COMMITTEE):
        yield "DMCIND", yes_or_no(True), ""
    if any(plan.type and plan.type.means(*PAEDIATRIC_PLAN) for plan in section.related):
        yield "PIPIND", yes_or_no(True), ""
    yield from _countries(section)


def _sponsor(context: Context, party: Party) -> Entry:
    name = context.text(party.name)
    is_duns = party.identifier and re.sub(r"\W", "", party.scheme).upper().startswith("DUNS")
    return Entry(name, party.identifier, "D-U-N-S NUMBER") if is_duns else Entry(name)


def _countries(section: Identification) -> Iterator[Parameter]:
    countries = [site.country for party in section.parties for site in party.sites if site.country]
    # SDTM gives a country as its three letters of ISO 3166.
    for country in countries:
        is_letters = len(country.code) == 3 and country.code.isalpha()
        yield "FCNTRY", Entry(country.code, country.code, "ISO 3166") if is_letters else coded(country), ""
    # These three are defined for one member state, so each state is a group.
    for state, sites in Counter(country.code for country in countries if country.code in EU_STATES).items():
        yield "NUMSEUST", str(sites), state
        yield "SSEUTIND", yes_or_no(sites == 1), state
        yield "MSEUTIND", yes_or_no(sites > 1), state
