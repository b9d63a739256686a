"""What the study is called, and who stands behind it."""

from typing import Literal

from studies.design.tree import Property, Section, register_section
from studies.design.values import Code
from studies.store.nodes import Node, Ref, Refs

TitleType = Literal["official", "brief", "public", "scientific", "acronym", "other"]
SPONSOR = ("C70793", "Sponsor", "Clinical Study Sponsor", "Study Sponsor")


class Title(Node):
    kind = "title"

    text: str = ""
    type: TitleType = "other"


class Identifier(Node):
    kind = "identifier"

    text: str = ""
    issuer: Ref = ""


class Reference(Identifier):
    """The identifier of a related document, such as a paediatric investigation plan."""

    kind = "reference"

    type: Code | None = None


class Site(Node):
    kind = "site"

    name: str = ""
    country: Code | None = None


class Party(Node):
    """An organisation that the protocol names: a sponsor, a registry, a hospital."""

    kind = "organisation"

    name: str = ""
    type: Code | None = None
    scheme: str = ""
    identifier: str = ""
    sites: tuple[Site, ...] = ()


class Contact(Node):
    kind = "contact"

    name: str = ""
    job_title: str = ""


class Responsibility(Node):
    """A part that organisations or people play, such as sponsor or monitoring committee."""

    kind = "responsibility"

    name: str = ""
    role: Code | None = None
    parties: Refs = ()
    contacts: tuple[Contact, ...] = ()


@register_section
class Identification(Section):
    kind = "identification"
    title = "Titles and identifiers"

    titles: tuple[Title, ...] = ()
    identifiers: tuple[Identifier, ...] = ()
    related: tuple[Reference, ...] = ()
    parties: tuple[Party, ...] = ()
    responsibilities: tuple[Responsibility, ...] = ()

    def title_of(self, *types: TitleType) -> str:
        """The first of these types of title that the study has."""
        return next((title.text for type in types for title in self.titles if title.type == type), "")

    def in_role(self, *names: str) -> list[Responsibility]:
        return [duty for duty in self.responsibilities if duty.role and duty.role.means(*names)]

    def parties_in_role(self, *names: str) -> list[Party]:
        uids = {uid for duty in self.in_role(*names) for uid in duty.parties}
        return [party for party in self.parties if party.uid in uids]

    def parties_of_type(self, *names: str) -> list[Party]:
        return [party for party in self.parties if party.type and party.type.means(*names)]

    def issued_by(self, parties: list[Party]) -> list[Identifier]:
        uids = {party.uid for party in parties}
        return [identifier for identifier in self.identifiers if identifier.issuer in uids]

    def sponsors(self) -> list[Party]:
        if self.in_role(*SPONSOR):
            return self.parties_in_role(*SPONSOR)
        # Some files give no roles. Their sponsor is the organisation of that type that numbered the study.
        typed = self.parties_of_type(*SPONSOR)
        return [party for party in typed if self.issued_by([party])] or typed

    def sponsor_identifier(self) -> str:
        return next((identifier.text.strip() for identifier in self.issued_by(self.sponsors())), "")


STUDY_NAME = Property[str](Identification, "study_name", "Study name", str)
SPONSOR_VERSION = Property[str](Identification, "sponsor_version", "Sponsor's version", str)
RATIONALE = Property[str](Identification, "rationale", "Rationale", str)
