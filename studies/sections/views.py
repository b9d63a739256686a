"""The pages that the library lays out, their locks, and the checks of them all."""

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.views.decorators.http import require_POST, require_safe

from core.errors import Conflict, Invalid, NotFound
from studies.page import open_study
from studies.roles import Ability
from studies.sections.guards import titles
from studies.sections.links import section_url, version_url
from studies.sections.locks import lock_complete_sections, lock_section, unlock_section
from studies.sections.standing import standings
from studies.standards.moving import standards_doubts


@require_safe
def library_page(request: HttpRequest, study: int, number: str, identifier: str) -> HttpResponse:
    page = open_study(request, study, number)
    shown = [each for each in standings(page.authoring).values() if each.place.page.identifier == identifier]
    if not shown:
        raise NotFound("The study has no such page.")
    pages, own = page.authoring.layout.pages, shown[0].place.page
    following = next(iter(pages[pages.index(own) + 1 :]), None)
    return page.render("studies/sections/page.html", group=own.group, standings=shown, following=following)


@require_safe
def checks(request: HttpRequest, study: int, number: str) -> HttpResponse:
    page = open_study(request, study, number)
    every = list(standings(page.authoring).values())
    blocking = sum(len(each.blockers) for each in every if not each.place.is_informational)
    doubts = standards_doubts(page.authoring.catalogue, page.design)
    return page.render(
        "studies/sections/checks.html",
        standings=every,
        blocking=blocking,
        others=sum(len(each.findings) for each in every) + len(doubts) - blocking,
        standards_doubts=doubts,
        has_lockable=any(each.is_ready_to_lock for each in every),
    )


@require_POST
def change_lock(request: HttpRequest, study: int, number: str, section: str, locks: bool) -> HttpResponse:
    page = open_study(request, study, number, Ability.LOCK_SECTION)
    url = section_url(page.version, page.authoring.layout.find(section))
    if "on_checks" in request.POST:
        url = f"{version_url(page.version, 'study-checks')}#section-{section}"
    try:
        if locks:
            lock_section(
                actor=page.actor, version=page.version, section=section, seen=request.POST.get("seen", "")
            )
        else:
            unlock_section(actor=page.actor, version=page.version, section=section)
    except (Conflict, Invalid) as refusal:
        messages.error(request, refusal.message)
        # Without the anchor, so that the message is in view.
        return redirect(url.partition("#")[0])
    return redirect(url)


@require_POST
def lock_complete(request: HttpRequest, study: int, number: str) -> HttpResponse:
    page = open_study(request, study, number, Ability.LOCK_SECTION)
    try:
        locked = lock_complete_sections(
            actor=page.actor, version=page.version, seen=request.POST.get("seen", "")
        )
    except Conflict as refusal:
        messages.error(request, refusal.message)
    else:
        messages.success(
            request, f"Locked {titles(locked)}." if locked else "No section was ready to be locked."
        )
    return redirect(version_url(page.version, "study-checks"))
