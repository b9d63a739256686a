"""The pages that add, edit, move and remove a node of any kind."""

from typing import Any

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.views.decorators.http import require_http_methods, require_POST

from core.errors import Conflict, Invalid, NotFound, Refusal
from studies.design.checks import sentence
from studies.page import StudyPage, open_study
from studies.parts.basis import Basis
from studies.parts.forms import PartForm
from studies.parts.registry import form_for
from studies.parts.saving import add_part, change_part, find_node, find_part
from studies.roles import Ability
from studies.sections.guards import why_not_editable
from studies.sections.links import node_url, place_of_node
from studies.services.editing import move_node, remove_node


@require_http_methods(["GET", "POST"])
def add(request: HttpRequest, study: int, number: str) -> HttpResponse:
    page = open_study(request, study, number, Ability.EDIT_DESIGN)
    basis, field = Basis(page, request.POST), request.GET.get("field", "")
    parent = find_node(basis.design, request.GET.get("parent", ""))
    form = form_for(parent, field)(request.POST or None, authoring=page.authoring, parent=parent)
    if not form.is_bound:
        form.initial.update({name: value for name, value in request.GET.items() if name in form.fields})
    elif form.is_valid():
        try:
            node = add_part(page, form, field)
        except Refusal as refusal:
            basis.refuse(form, refusal)
        else:
            if "another" in request.POST:
                messages.success(request, f"Added {form.caption_of(page.design, node)}.")
                return redirect(request.get_full_path())
            return redirect(node_url(open_study(request, study, number).authoring, node.uid))
    return _form_page(page, form, basis, "New")


@require_http_methods(["GET", "POST"])
def edit(request: HttpRequest, study: int, number: str) -> HttpResponse:
    page = open_study(request, study, number, Ability.EDIT_DESIGN)
    basis = Basis(page, request.POST)
    node, parent, field = find_part(basis.design, request.GET.get("uid", ""))
    form = form_for(parent, field)(
        request.POST or None, authoring=page.authoring, parent=parent, node=node, opened=basis.design
    )
    is_gone = node.uid not in page.design.by_uid
    if form.is_valid():
        try:
            if is_gone and "again" in request.POST:
                add_part(page, form, field, getattr(parent, field).index(node))
            else:
                change_part(page, form, basis)
        except Refusal as refusal:
            basis.refuse(form, refusal)
        else:
            return redirect(node_url(open_study(request, study, number).authoring, node.uid))
    return _form_page(page, form, basis, "Edit", is_gone=is_gone)


@require_POST
def move(request: HttpRequest, study: int, number: str) -> HttpResponse:
    page = open_study(request, study, number, Ability.EDIT_DESIGN)
    node, _, _ = find_part(page.authoring.design, request.GET.get("uid", ""))
    position = request.POST.get("position", "")
    if not (position.isdecimal() and len(position) < 7):
        raise Invalid("Give the position as a whole number.")
    try:
        move_node(actor=page.actor, version=page.version, node=node, position=int(position))
    except (Conflict, NotFound) as refusal:
        messages.error(request, refusal.message)
        return redirect(node_url(page.authoring, node.uid).partition("#")[0])
    return redirect(node_url(page.authoring, node.uid))


@require_POST
def remove(request: HttpRequest, study: int, number: str) -> HttpResponse:
    page = open_study(request, study, number, Ability.EDIT_DESIGN)
    node, parent, field = find_part(page.authoring.design, request.GET.get("uid", ""))
    caption = form_for(parent, field).caption_of(page.design, node)
    try:
        if request.POST.get("seen") != node.digest:
            raise Conflict(f"{sentence(caption)} has changed since you saw it, so it was not removed.")
        remove_node(actor=page.actor, version=page.version, seen=node)
    except (Conflict, NotFound) as refusal:
        messages.error(request, refusal.message)
    else:
        messages.success(request, f"Removed {caption}.")
    # Without the anchor, so that the message is in view.
    return redirect(node_url(page.authoring, parent.uid).partition("#")[0])


def _form_page(page: StudyPage, form: PartForm[Any], basis: Basis, verb: str, **context: Any) -> HttpResponse:
    place = place_of_node(page.authoring, form.parent.uid)
    return page.render(
        "studies/parts/form.html",
        form=form,
        basis=basis,
        heading=f"{verb} {form.noun or form.holds.kind}",
        closed=why_not_editable(page.authoring, place) if place else "",
        back=node_url(page.authoring, form.parent.uid),
        **context,
    )
