"""The pages of a study's own items."""

from dataclasses import replace
from typing import Any

from django import forms
from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import reverse
from django.views.decorators.http import require_http_methods, require_POST

from core.errors import Conflict
from core.refusals import form_refusals
from mdr.access import Library
from mdr.content.parts import Key
from mdr.page import item_url
from mdr.views.editor import ContentField, answer_picker
from mdr.views.forms import ReasonForm, identifier_field
from mdr.views.showing import Layout
from studies.design.sources import OwnItem, OwnItems
from studies.page import StudyPage, open_study
from studies.roles import Ability
from studies.standards.catalogue import study_catalogue
from studies.standards.own import define_item, find_own, offer_item, own_kind, remove_item
from studies.standards.views import render


class OwnItemForm(forms.Form):
    identifier = identifier_field()
    seen = forms.CharField(required=False, widget=forms.HiddenInput)

    def __init__(self, page: StudyPage, kind: str, own: OwnItem | None, posted: Any) -> None:
        initial = {"content": own.item, "identifier": own.identifier, "seen": own.digest} if own else {}
        super().__init__(posted, initial=initial, use_required_attribute=False)
        catalogue = study_catalogue(page.version.collection, page.design)
        options_url = reverse("study-own-options", kwargs=page.version.url_arguments)
        self.fields["content"] = ContentField(own_kind(kind), catalogue, options_url)
        self.fields["identifier"].disabled = own is not None


@require_http_methods(["GET", "POST"])
def own_item(request: HttpRequest, study: int, number: str, kind: str, identifier: str) -> HttpResponse:
    """A POST offers it to the library."""
    is_post = request.method == "POST"
    page = open_study(request, study, number, needs=Ability.EDIT_DESIGN if is_post else Ability.VIEW)
    own, form = find_own(page.design, Key(kind, identifier)), ReasonForm(request.POST if is_post else None)
    if form.is_valid():
        with form_refusals(form):
            offer_item(actor=page.actor, version=page.version, key=own.key, **form.cleaned_data)
            messages.success(request, f"“{own.item.name}” is offered to the library.")
            return redirect("study-standards", study, number)
    own_keys = page.design.section(OwnItems).contents().keys()

    def url_of(key: Key) -> str:
        if key in own_keys:
            return reverse("study-own-item", args=[study, number, *key])
        return item_url(page.study.organisation_id, key)

    layout = Layout(study_catalogue(page.version.collection, page.design), url_of)
    return render(
        page, "own_item.html", own=own, content=own.item, facts=layout.facts(own.item, ["name"]), form=form
    )


@require_http_methods(["GET", "POST"])
def editor(request: HttpRequest, study: int, number: str, kind: str, identifier: str = "") -> HttpResponse:
    page = open_study(request, study, number, needs=Ability.EDIT_DESIGN)
    own = find_own(page.design, Key(kind, identifier)) if identifier else None
    posted = request.POST.copy() if request.method == "POST" else None
    form = OwnItemForm(page, kind, own, posted)
    if posted is not None and form.is_valid():
        # After a clash, saving again goes through: its editor has been told.
        posted["seen"] = own.digest if own else ""
        with form_refusals(form):
            saved = define_item(actor=page.actor, version=page.version, **form.cleaned_data)
            return redirect("study-own-item", study, number, *saved.key)
    return render(page, "own_editor.html", form=form, own=own, kind=kind)


@require_POST
def options(request: HttpRequest, study: int, number: str) -> HttpResponse:
    page = open_study(request, study, number, needs=Ability.EDIT_DESIGN)
    # A property may name one of the organisation's outside lists, which no collection holds.
    owners = Library(page.actor, page.study.organisation).owners
    return answer_picker(
        request, replace(study_catalogue(page.version.collection, page.design), owners=owners)
    )


@require_POST
def remove(request: HttpRequest, study: int, number: str, kind: str, identifier: str) -> HttpResponse:
    page = open_study(request, study, number, needs=Ability.EDIT_DESIGN)
    try:
        remove_item(actor=page.actor, version=page.version, key=Key(kind, identifier))
    except Conflict as refusal:
        messages.error(request, refusal.message)
    return redirect("study-standards", study, number)
