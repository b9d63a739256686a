from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_POST

from core.errors import Conflict, NotFound
from studies.design.objectives import Objectives
from studies.objectives.live import Form, redrawn
from studies.objectives.services import renew_statements
from studies.objectives.statement_forms import StatementForm
from studies.page import StudyPage, open_study
from studies.parts.basis import Basis
from studies.parts.registry import form_for
from studies.parts.saving import find_node, find_part
from studies.roles import Ability
from studies.sections.links import node_url


@require_POST
def preview(request: HttpRequest, study: int, number: str) -> HttpResponse:
    """The sentence as it stands, or the templates that match the words. Nothing is stored."""
    page = open_study(request, study, number, Ability.EDIT_DESIGN)
    return render(request, "studies/objectives/preview.html", {"form": _posted_form(page)})


@require_POST
def redraw(request: HttpRequest, study: int, number: str) -> HttpResponse:
    """The form's fields for another template. Nothing is stored."""
    page = open_study(request, study, number, Ability.EDIT_DESIGN)
    form = redrawn(_posted_form(page), request.POST)
    return render(request, "studies/objectives/statement_fields.html", {"form": form})


@require_POST
def renew(request: HttpRequest, study: int, number: str) -> HttpResponse:
    page = open_study(request, study, number, Ability.EDIT_DESIGN)
    try:
        count = len(renew_statements(actor=page.actor, version=page.version))
    except Conflict as refusal:
        messages.error(request, refusal.message)
    else:
        what = "one sentence" if count == 1 else f"{count} sentences"
        messages.success(request, f"Brought {what} up to date." if count else "There was nothing to update.")
    return redirect(node_url(page.authoring, Objectives().uid).partition("#")[0])


def _posted_form(page: StudyPage) -> Form:
    query, design = page.request.GET, Basis(page, page.request.POST).design
    if "uid" in query:
        node, parent, field = find_part(design, query["uid"])
    else:
        node, parent, field = None, find_node(design, query.get("parent", "")), query.get("field", "")
    kind = form_for(parent, field)
    if not issubclass(kind, StatementForm):
        raise NotFound("Only objectives and endpoints have templates.")
    return kind(page.request.POST, authoring=page.authoring, parent=parent, node=node)
