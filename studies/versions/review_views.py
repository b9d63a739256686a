"""The review page, and the four forms that it sends."""

from collections.abc import Callable

from django.contrib import messages
from django.forms import Form
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.views.decorators.debug import sensitive_post_parameters
from django.views.decorators.http import require_POST, require_safe

from core.refusals import form_refusals
from studies.models import Review
from studies.page import StudyPage, open_study
from studies.roles import Ability
from studies.sections.links import version_url
from studies.versions import forms, reviewing
from studies.versions.briefing import Briefing
from studies.versions.history import with_people
from studies.versions.people import require_approver
from studies.versions.status import Status


@require_safe
def review(request: HttpRequest, study: int, number: str) -> HttpResponse:
    return _render(open_study(request, study, number))


@require_POST
def submit(request: HttpRequest, study: int, number: str) -> HttpResponse:
    page = open_study(request, study, number, Ability.SUBMIT_VERSION)
    form = forms.SubmitForm(request.POST, prefix="submit")
    return _act(page, form, reviewing.submit_version, "submitted, and frozen until it is decided on")


@require_POST
def withdraw(request: HttpRequest, study: int, number: str) -> HttpResponse:
    page = open_study(request, study, number, Ability.SUBMIT_VERSION)
    form = forms.WithdrawForm(request.POST, prefix="withdraw")
    return _act(page, form, reviewing.withdraw_version, "withdrawn from review")


@require_POST
def reject(request: HttpRequest, study: int, number: str) -> HttpResponse:
    page = open_study(request, study, number)
    require_approver(page.actor, page.study)
    form = forms.RejectForm(page.authoring, request.POST, prefix="reject")
    return _act(page, form, reviewing.reject_version, "rejected, and the designers are told")


@sensitive_post_parameters()
@require_POST
def approve(request: HttpRequest, study: int, number: str) -> HttpResponse:
    page = open_study(request, study, number)
    require_approver(page.actor, page.study)
    form = forms.ApproveForm(request.POST, prefix="approve")
    return _act(page, form, reviewing.approve_version, "signed and approved")


def _act(page: StudyPage, form: Form, service: Callable[..., Review], done: str) -> HttpResponse:
    if form.is_valid():
        with form_refusals(form):
            service(actor=page.actor, version=page.version, **form.cleaned_data)
            messages.success(page.request, f"Version {page.version.number} is {done}.")
            return redirect(version_url(page.version, "study-review"))
    return _render(page, refused=form)


def _render(page: StudyPage, refused: Form | None = None) -> HttpResponse:
    """A refused form keeps the hash that it came with, so that sending it twice signs nothing unread."""
    status = Status(page.actor, page.authoring)
    read = {"seen": page.design.digest, "review_id": status.review.pk if status.review else None}
    sent = page.request.POST
    begun = {"reason": sent.get("reject-reason"), "open_sections": sent.getlist("reject-open_sections")}
    offered: list[Form] = [
        forms.SubmitForm(initial=read, prefix="submit"),
        forms.WithdrawForm(prefix="withdraw"),
        forms.RejectForm(page.authoring, initial=read | begun, prefix="reject"),
        forms.ApproveForm(initial=read, prefix="approve"),
    ]
    return page.render(
        "studies/versions/review.html",
        status=status,
        briefing=Briefing(page.authoring),
        reviews=with_people(page.version.reviews.all()),
        meaning=reviewing.MEANINGS[page.version.kind],
        forms={form.prefix: form for form in (*offered, refused) if form},
        refused=refused,
    )
