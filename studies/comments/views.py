"""The list of a version's threads, and the forms under each section, which htmx sends."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.views.decorators.http import require_POST, require_safe

from core.errors import Invalid, Refusal
from studies.comments import services
from studies.comments.threads import find_thread, thread_url, threads_of
from studies.models import Thread
from studies.page import StudyPage, open_study
from studies.roles import Ability
from studies.sections.links import section_url

DEEDS: dict[str, Callable[..., Thread]] = {
    "reply": services.reply,
    "resolve": services.resolve_thread,
    "reopen": services.reopen_thread,
}


@dataclass
class Listed:
    """One section's threads."""

    title: str
    url: str = ""
    threads: list[Thread] = field(default_factory=list)


@require_safe
def comments(request: HttpRequest, study: int, number: str) -> HttpResponse:
    page = open_study(request, study, number)
    shows_all, threads = request.GET.get("show") == "all", list(threads_of(page.version))
    places = page.authoring.layout.places
    sections = {key: Listed(place.title, section_url(page.version, place)) for key, place in places.items()}
    for thread in threads:
        if shows_all or not thread.is_resolved:
            sections.setdefault(thread.section, Listed(thread.section_title)).threads.append(thread)
    return page.render(
        "studies/comments/list.html",
        sections=[section for section in sections.values() if section.threads],
        first_section=next(iter(sections.values())),
        shows_all=shows_all,
        total=len(threads),
    )


@require_POST
def start(request: HttpRequest, study: int, number: str) -> HttpResponse:
    page = open_study(request, study, number, Ability.COMMENT)
    section = request.POST.get("section", "")
    return _answer(page, services.start_thread, version=page.version, section=section)


@require_POST
def act(request: HttpRequest, study: int, number: str, pk: int) -> HttpResponse:
    page = open_study(request, study, number, Ability.COMMENT)
    thread, deed = find_thread(page.version, pk), DEEDS.get(request.POST.get("deed", "reply"))
    if deed is None:
        raise Invalid("Choose to reply, to resolve or to reopen.")
    return _answer(page, deed, thread=thread)


def _answer(page: StudyPage, service: Callable[..., Thread], **arguments: Any) -> HttpResponse:
    """htmx gets the one thread, or else only the refusal's words, so that all that is typed stays."""
    is_htmx = "HX-Request" in page.request.headers
    try:
        thread = service(actor=page.actor, text=page.request.POST.get("text", ""), **arguments)
    except Refusal as refusal:
        if not is_htmx:
            raise
        return HttpResponse(refusal.message, content_type="text/plain; charset=utf-8", status=refusal.status)
    if not is_htmx:
        return redirect(thread_url(page.authoring, thread))
    return page.render("studies/comments/thread.html", thread=find_thread(page.version, thread.pk))
