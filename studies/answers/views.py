"""The page on which a section's answers are given."""

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.views.decorators.http import require_http_methods, require_POST

from core.errors import Conflict, NotFound, Refusal
from mdr.building.sentences import joined
from studies.answers.asking import hidden_values
from studies.answers.facts import stored_values
from studies.answers.forms import AnswersForm
from studies.answers.services import change_answers
from studies.authoring import authoring_of
from studies.page import StudyPage, open_study
from studies.parts.basis import Basis
from studies.roles import Ability
from studies.sections.guards import why_not_editable
from studies.sections.layout import Place
from studies.sections.links import page_url, section_url


@require_http_methods(["GET", "POST"])
def answers(request: HttpRequest, study: int, number: str, section: str) -> HttpResponse:
    page = open_study(request, study, number, Ability.EDIT_DESIGN)
    place, basis = page.authoring.layout.find(section), Basis(page, request.POST)
    form = _form(page, place, basis)
    if form.is_valid():
        catalogue = page.authoring.catalogue
        try:
            seen, values = basis.settle(
                form.cleaned_data, lambda design, key: stored_values(catalogue, design).get(key)
            )
            hidden = change_answers(
                actor=page.actor, version=page.version, section=section, values=values, seen=seen
            )
        except Refusal as refusal:
            basis.refuse(form, refusal)
        else:
            if not hidden:
                return redirect(section_url(page.version, place))
            names = joined([f"“{each.field.property.name}”" for each in hidden], "and")
            messages.success(request, f"Saved. What no longer applies was removed: {names}.")
            # Without the anchor, so that the message is in view.
            return redirect(page_url(page.version, place.page))
    return page.render(
        "studies/answers/form.html",
        form=form,
        basis=basis,
        place=place,
        closed=why_not_editable(page.authoring, place),
        back=section_url(page.version, place),
    )


@require_POST
def live(request: HttpRequest, study: int, number: str, section: str) -> HttpResponse:
    """The state of the form as it is typed in. Nothing is stored."""
    page = open_study(request, study, number, Ability.EDIT_DESIGN)
    return HttpResponse(_form(page, page.authoring.layout.find(section), Basis(page, request.POST)).updates())


@require_POST
def remove_hidden(request: HttpRequest, study: int, number: str, section: str) -> HttpResponse:
    """For values that a file or other standards left behind. Only those that the page showed go."""
    page = open_study(request, study, number, Ability.EDIT_DESIGN)
    place, seen = (
        page.authoring.layout.find(section),
        authoring_of(page.version, Basis(page, request.POST).design),
    )
    hidden = [
        h for h in hidden_values(seen.asked, seen.layout, seen.values).values() if h.place.key == section
    ]
    try:
        values = {each.key: None for each in hidden}
        change_answers(
            actor=page.actor, version=page.version, section=section, values=values, seen=seen.values
        )
    except (Conflict, NotFound) as refusal:
        messages.error(request, refusal.message)
        return redirect(page_url(page.version, place.page))
    return redirect(section_url(page.version, place))


def _form(page: StudyPage, place: Place, basis: Basis) -> AnswersForm:
    is_newest = basis.digest == page.design.digest
    opened = page.authoring if is_newest else authoring_of(page.version, basis.design)
    if place.key not in opened.layout.places:
        opened = page.authoring
    posted = page.request.POST if page.request.method == "POST" else None
    return AnswersForm(posted, page=page, opened=opened, place=opened.layout.find(place.key))
