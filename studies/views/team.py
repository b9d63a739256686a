"""Who has which role in a study, and its audit trail."""

from functools import cached_property
from typing import Any

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.views.decorators.http import require_http_methods, require_POST

from core.audit.views import TrailView
from core.errors import Conflict
from core.refusals import form_refusals
from studies.access import abilities, possible_members
from studies.forms import RoleForm
from studies.page import StudyPage, open_study
from studies.roles import ROLES_THAT_MAY, Ability, Role
from studies.services.team import give_role, take_role


@require_http_methods(["GET", "POST"])
def team(request: HttpRequest, study: int) -> HttpResponse:
    page = open_study(request, study, needs=Ability.MANAGE_TEAM if request.method == "POST" else Ability.VIEW)
    form = RoleForm(page.study, request.POST or None)
    if form.is_valid():
        with form_refusals(form):
            held = give_role(actor=page.actor, study=page.study, **form.cleaned_data)
            messages.success(request, f"{held.user} now has the role of {held.role.label.lower()}.")
            return redirect("study-team", study)
    roles = page.study.roles.select_related("user__institution", "permission")
    return page.render(
        "studies/team.html",
        form=form,
        roles=sorted(roles, key=lambda held: (list(Role).index(held.role), str(held.user))),
        members=set(possible_members(page.study).values_list("pk", flat=True)),
        all_roles=list(Role),
        table=[(ability, [role in allowed for role in Role]) for ability, allowed in ROLES_THAT_MAY.items()],
    )


@require_POST
def remove_role(request: HttpRequest, study: int, pk: int) -> HttpResponse:
    page = open_study(request, study, needs=Ability.MANAGE_TEAM)
    held = get_object_or_404(page.study.roles, pk=pk)
    try:
        take_role(actor=page.actor, held=held)
    except Conflict as refusal:
        messages.error(request, refusal.message)
    else:
        messages.success(request, f"{held.user} no longer has the role of {held.role.label.lower()}.")
    return redirect("study-team", study) if abilities(page.actor, page.study) else redirect("study-list")


class StudyTrail(TrailView):
    template_name = "studies/audit.html"

    @cached_property
    def page(self) -> StudyPage:
        return open_study(self.request, self.kwargs["study"], needs=Ability.READ_AUDIT)

    def get_chain_key(self) -> str:
        return self.page.study.chain

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        return super().get_context_data(**kwargs) | self.page.context()
