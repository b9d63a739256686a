"""The history of a study's versions, and the pages that start, rename and discard a draft."""

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.views.decorators.http import require_http_methods, require_safe

from core.refusals import form_refusals
from studies.models import State
from studies.page import open_study
from studies.roles import Ability
from studies.versions import amending, forms
from studies.versions.history import all_versions


@require_safe
def history(request: HttpRequest, study: int) -> HttpResponse:
    page = open_study(request, study)
    versions = list(all_versions(page.study))
    in_force = next((each for each in versions if each.state == State.APPROVED), None)
    return page.render("studies/versions/history.html", versions=versions, in_force=in_force)


@require_http_methods(["GET", "POST"])
def amend(request: HttpRequest, study: int, number: str) -> HttpResponse:
    page = open_study(request, study, number, Ability.SUBMIT_VERSION)
    form = forms.AmendForm(page.authoring, request.POST or None)
    if form.is_valid():
        with form_refusals(form):
            draft = amending.amend_version(actor=page.actor, version=page.version, **form.cleaned_data)
            messages.success(
                request, f"Version {draft.number} is started, from version {page.version.number}."
            )
            return redirect(draft)
    why_not = "" if form.is_bound else amending.why_not_amendable(page.version)
    return page.render("studies/versions/amend.html", form=form, why_not=why_not)


@require_http_methods(["GET", "POST"])
def purpose(request: HttpRequest, study: int, number: str) -> HttpResponse:
    page = open_study(request, study, number, Ability.SUBMIT_VERSION)
    initial = {"kind": page.version.kind, "reason": page.version.reason}
    form = forms.PurposeForm(amending.base_of(page.version), request.POST or None, initial=initial)
    if form.is_valid():
        with form_refusals(form):
            draft = amending.change_purpose(actor=page.actor, version=page.version, **form.cleaned_data)
            messages.success(request, f"The draft is saved as {draft.kind.label.lower()} {draft.number}.")
            return redirect(draft)
    return page.render("studies/versions/purpose.html", form=form)


@require_http_methods(["GET", "POST"])
def discard(request: HttpRequest, study: int, number: str) -> HttpResponse:
    page = open_study(request, study, number, Ability.SUBMIT_VERSION)
    amending.base_of(page.version)
    form = forms.DiscardForm(request.POST or None)
    if form.is_valid():
        with form_refusals(form):
            amending.discard_version(actor=page.actor, version=page.version, **form.cleaned_data)
            messages.success(request, f"The draft of version {page.version.number} is discarded.")
            return redirect("study-versions", study)
    return page.render("studies/versions/discard.html", form=form)
