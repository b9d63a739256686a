"""The study that a user is working in, remembered across sign-ins."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.views.decorators.http import require_safe

from core.accounts.actors import signed_in
from core.middleware import Handler
from core.models import User
from studies.models import Study
from studies.starting.models import CurrentStudy


def current_study(user: User) -> Study | None:
    return Study.objects.visible_to(user).filter(current_for__user=user).first()


def remember_study(get_response: Handler) -> Handler:
    """A study becomes current once one of its pages has been shown, so a refusal writes nothing."""

    def middleware(request: HttpRequest) -> HttpResponse:
        response = get_response(request)
        study = request.resolver_match.kwargs.get("study") if request.resolver_match else None
        is_page = request.method == "GET" and not request.path.startswith("/api/")
        if study and is_page and response.status_code == 200 and "HX-Request" not in request.headers:
            current = {"user_id": request.user.pk, "study_id": study}
            if not CurrentStudy.objects.filter(**current).exists():
                CurrentStudy.objects.bulk_create(
                    [CurrentStudy(**current)],
                    update_conflicts=True,
                    update_fields=["study"],
                    unique_fields=["user"],
                )
        return response

    return middleware


@require_safe
def home(request: HttpRequest) -> HttpResponse:
    user = signed_in(request)
    if study := current_study(user):
        return redirect(study)
    CurrentStudy.objects.filter(user=user).delete()
    return redirect("study-list")
