"""A version's standards, and moving it to a newer collection."""

from itertools import groupby
from typing import Any

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.views.decorators.http import require_http_methods, require_safe

from core.refusals import form_refusals
from mdr.access import open_library
from mdr.views.forms import ReasonForm
from studies.page import StudyPage, open_study
from studies.roles import Ability
from studies.standards.moving import find_newer, move_to_collection, preview_move
from studies.standards.overview import offers_of, overview_of
from studies.standards.own import OWN_KINDS

# A move may bring thousands of items that the study does not use.
LISTED_OTHERS = 200


def render(page: StudyPage, template: str, **context: Any) -> HttpResponse:
    library = open_library(page.actor, page.study.organisation)
    return page.render(f"studies/standards/{template}", library=library, **context)


@require_safe
def standards(request: HttpRequest, study: int, number: str) -> HttpResponse:
    page = open_study(request, study, number)
    overview = overview_of(page.actor, page.version)
    return render(
        page,
        "overview.html",
        overview=overview,
        used=[(kind, list(run)) for kind, run in groupby(overview.used, lambda used: used.item.kind)],
        own_kinds=OWN_KINDS,
        offers=offers_of(page.actor, page.study),
    )


@require_safe
def offers(request: HttpRequest, study: int) -> HttpResponse:
    return redirect("study-standards", **open_study(request, study).version.url_arguments)


@require_http_methods(["GET", "POST"])
def move(request: HttpRequest, study: int, number: str, pk: int) -> HttpResponse:
    is_post = request.method == "POST"
    page = open_study(request, study, number, needs=Ability.EDIT_DESIGN if is_post else Ability.VIEW)
    collection = find_newer(page.actor, page.version, pk)
    form = ReasonForm(request.POST if is_post else None, required=False)
    if form.is_valid():
        with form_refusals(form):
            move_to_collection(
                actor=page.actor, version=page.version, collection=collection, **form.cleaned_data
            )
            messages.success(request, f"{page.version} is now built on “{collection}”.")
            return redirect("study-standards", study, number)
    preview = preview_move(page.version, collection)
    return render(page, "move.html", move=preview, others=preview.others[:LISTED_OTHERS], form=form)
