from django import forms
from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.views.decorators.http import require_http_methods, require_POST

from core.errors import Conflict
from core.refusals import form_refusals
from studies.editors.criteria.library import offers
from studies.editors.criteria.services import (
    add_library_criteria,
    category_of,
    recode_criteria,
    renumber_criteria,
)
from studies.page import open_study
from studies.roles import Ability
from studies.sections.guards import why_not_editable
from studies.sections.links import node_url


@require_http_methods(["GET", "POST"])
def library(request: HttpRequest, study: int, number: str, category: str) -> HttpResponse:
    page, kind = open_study(request, study, number, Ability.EDIT_DESIGN), category_of(category)
    # It holds only the refusals: the service checks the choice.
    form, chosen = (
        forms.Form(request.POST if request.method == "POST" else None),
        request.POST.getlist("criteria"),
    )
    if form.is_valid():
        with form_refusals(form):
            added = add_library_criteria(
                actor=page.actor, version=page.version, kind=kind, identifiers=chosen
            )
            return redirect(node_url(open_study(request, study, number).authoring, added[0].uid))
    offered = offers(page.authoring, kind)
    return page.render(
        "studies/editors/library_criteria.html",
        form=form,
        section=kind(),
        chosen=chosen,
        groups={
            "These suit the study": [offer for offer in offered if offer.suits],
            "For other indications": [offer for offer in offered if not offer.suits],
        },
        has_offers=bool(offered),
        closed=why_not_editable(page.authoring, page.authoring.layout.find(category)),
        back=node_url(page.authoring, kind().uid),
    )


@require_POST
def renumber(request: HttpRequest, study: int, number: str, category: str) -> HttpResponse:
    page, kind = open_study(request, study, number, Ability.EDIT_DESIGN), category_of(category)
    back = node_url(page.authoring, kind().uid)
    try:
        renumber_criteria(
            actor=page.actor, version=page.version, kind=kind, with_codes="codes" in request.POST
        )
    except Conflict as refusal:
        messages.error(request, refusal.message)
        return redirect(back.partition("#")[0])
    return redirect(back)


@require_POST
def recode(request: HttpRequest, study: int, number: str, category: str) -> HttpResponse:
    page, kind = open_study(request, study, number, Ability.EDIT_DESIGN), category_of(category)
    back = node_url(page.authoring, kind().uid)
    try:
        recode_criteria(actor=page.actor, version=page.version, kind=kind)
    except Conflict as refusal:
        messages.error(request, refusal.message)
        return redirect(back.partition("#")[0])
    return redirect(back)
