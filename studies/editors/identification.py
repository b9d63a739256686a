"""The forms of titles, identifiers, organisations and responsibilities."""

from typing import Any

from django import forms

from studies.design.identification import (
    Contact,
    Identification,
    Identifier,
    Party,
    Reference,
    Responsibility,
    Site,
    Title,
)
from studies.parts.fields import CodeField, LineField, ProseField, RefField, RefsField
from studies.parts.forms import PartForm

TITLE_TYPES = {
    "official": "Official title",
    "brief": "Brief title",
    "public": "Public title",
    "scientific": "Scientific title",
    "acronym": "Acronym",
    "other": "Other title",
}
ISSUER_HELP = "One of the study's organisations. Add it first, if it is not here."


class TitleForm(PartForm[Title]):
    holds = Title

    text = ProseField(required=True, label="Title", rows=2)
    type = forms.ChoiceField(choices=TITLE_TYPES)

    def blank(self) -> Title:
        used = {title.type for title in self.authoring.design.section(Identification).titles}
        return Title(type=next((kind for kind in TITLE_TYPES if kind not in used), "other"))


class IdentifierForm(PartForm[Identifier]):
    holds = Identifier
    lead = "A number under which the study is known. The sponsor's is the STUDYID of the datasets."

    text = LineField(required=True, label="Identifier", max_length=200)
    issuer = RefField(Party, label="Issued by", help_text=ISSUER_HELP)


class ReferenceForm(PartForm[Reference]):
    holds = Reference
    noun = "related document"

    text = LineField(required=True, label="Identifier", max_length=200)
    type = CodeField("related-document-type")
    issuer = RefField(Party, label="Issued by", help_text=ISSUER_HELP)


class PartyForm(PartForm[Party]):
    holds = Party
    lead = "A sponsor, a registry, a hospital or any other body that the protocol names."

    name = LineField(required=True)
    type = CodeField("organisation-type")
    identifier = LineField(max_length=200, help_text="The organisation's own, such as its D-U-N-S number.")
    scheme = LineField(label="Kind of identifier", max_length=200, help_text="Such as DUNS.")


class SiteForm(PartForm[Site]):
    holds = Site

    name = LineField(required=True)
    country = CodeField("countries", system="ISO 3166-1 alpha-3")


class ResponsibilityForm(PartForm[Responsibility]):
    holds = Responsibility
    lead = "A part that organisations or people play, such as sponsor. Add its contacts afterwards."

    role = CodeField("study-role")
    name = LineField(help_text="Leave this empty to call it after its role.")
    parties = RefsField(Party, label="Organisations")

    def clean(self) -> None:
        if not self.errors and not (self.cleaned_data["role"] or self.cleaned_data["name"]):
            self.add_error("role", "Choose a role, or give a name.")

    def changes(self) -> dict[str, Any]:
        changes, name = super().changes(), self.cleaned_data["name"]
        follows_role = not name or ("name" not in changes and name == str(self.node.role))
        if follows_role and self.cleaned_data["role"] and changes.keys() & {"role", "name"}:
            changes["name"] = str(self.cleaned_data["role"])
        return changes


class ContactForm(PartForm[Contact]):
    holds = Contact

    name = LineField(required=True)
    job_title = LineField()
