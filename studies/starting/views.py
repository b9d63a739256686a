from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from core.accounts.actors import require_administrator, signed_in
from core.refusals import form_refusals
from studies.access import organisations_to_start_in, require_may_start
from studies.page import StudyPage, open_study
from studies.starting.attributes import ATTRIBUTES, held_attributes, words
from studies.starting.disabling import disable_study, enable_study
from studies.starting.fixed import fixed_names
from studies.starting.forms import NewStudyForm, ReasonForm
from studies.starting.services import begin_study


@require_http_methods(["GET", "POST"])
def new_study(request: HttpRequest) -> HttpResponse:
    actor = signed_in(request)
    require_may_start(actor)
    if request.method == "GET":
        form = NewStudyForm(actor, initial=request.GET.dict(), changed="copy_of")
    elif "HX-Request" in request.headers:
        form = NewStudyForm(
            actor, initial=request.POST.dict(), changed=request.headers.get("HX-Trigger-Name", "")
        )
    else:
        form = NewStudyForm(actor, request.POST)
    if form.is_valid():
        with form_refusals(form):
            return redirect(begin_study(actor=actor, **form.arguments()))
    return render(request, "studies/starting/new.html", {"form": form})


@require_safe
def attributes(request: HttpRequest, study: int) -> HttpResponse:
    return _attributes_page(open_study(request, study), ReasonForm())


@require_POST
def switch(request: HttpRequest, study: int, disables: bool) -> HttpResponse:
    page, form = open_study(request, study), ReasonForm(request.POST)
    require_administrator(page.actor)
    if form.is_valid():
        with form_refusals(form):
            service = disable_study if disables else enable_study
            service(actor=page.actor, study=page.study, reason=form.cleaned_data["reason"])
            messages.success(request, f"{page.study} is now {'disabled' if disables else 'enabled again'}.")
            return redirect("study-attributes", study)
    return _attributes_page(page, form)


def _attributes_page(page: StudyPage, form: ReasonForm) -> HttpResponse:
    held, fixed = held_attributes(page.authoring.catalogue, page.design), fixed_names(page.study)
    rows = [
        ("Protocol number", page.study.number, True),
        ("Effective date", page.study.effective_date, True),
        *((each.label, words(held[each.name]), each.name in fixed) for each in ATTRIBUTES),
    ]
    return page.render(
        "studies/starting/attributes.html",
        rows=rows,
        may_start=organisations_to_start_in(page.actor).filter(pk=page.study.organisation_id).exists(),
        form=form,
    )
