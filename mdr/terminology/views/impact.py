"""The page on which a curator adopts or declines what a release brings."""

from collections import Counter
from typing import Any

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.views.decorators.http import require_http_methods

from core.errors import Invalid
from core.refusals import form_refusals
from mdr.access import Library
from mdr.governance.review import first_few
from mdr.page import library_of, render_page
from mdr.terminology.impact.report import STATES, Impact, Proposed
from mdr.terminology.impact.services import adopt_changes, decline_changes, reopen_changes
from mdr.terminology.models import Release
from mdr.terminology.published import counted
from mdr.terminology.services import release_by_id
from mdr.terminology.views.forms import Decision, ImpactFilter
from mdr.views.paging import page_of

PAGE_SIZE = 200


@require_http_methods(["GET", "HEAD", "POST"])
def impact(request: HttpRequest, organisation: int, pk: int) -> HttpResponse:
    library = library_of(request, organisation, curating=True)
    release, is_sent = release_by_id(library, pk), request.method == "POST"
    form = Decision(library, request.POST if is_sent else None)
    if form.is_valid():
        with form_refusals(form):
            _decide(request, library, release, form.cleaned_data)
            return redirect(request.get_full_path())
    found, filters = Impact(library, release), ImpactFilter(request.GET)
    # A second adoption goes where the first went.
    adopting = {each.request for each in found.changes if each.is_adopted}
    form.initial["request"] = next((pk for pk, draft in form.drafts.items() if draft in adopting), "")
    counts = Counter(each.state for each in found.changes)
    return render_page(
        request,
        library,
        "mdr/terminology/impact.html",
        release=release,
        impact=found,
        filters=filters,
        form=form,
        ticked=set(form.cleaned_data.get("changes", ())) if is_sent else (),
        counts={state: counts[state] for state in STATES},
        page=page_of(request, _sifted(found.changes, **filters.chosen()), PAGE_SIZE),
    )


def _decide(request: HttpRequest, library: Library, release: Release, given: dict[str, Any]) -> None:
    changes = set(given["changes"])
    chosen = counted(len(changes), "change")
    match request.POST.get("action"):
        case "adopt":
            done = adopt_changes(library=library, release=release, changes=changes, request=given["request"])
            carried = f", and with that {counted(len(done.carried), 'other item')}" if done.carried else ""
            messages.success(request, f"You drafted {chosen} in the request {done.request}{carried}.")
            if done.faults:
                messages.warning(request, f"Mend this before you submit it. {first_few(done.faults)}")
        case "decline":
            decline_changes(library=library, release=release, changes=changes, reason=given["reason"])
            messages.success(request, f"You declined {chosen}.")
        case "reopen":
            reopen_changes(library=library, release=release, changes=changes)
            messages.success(request, f"You reopened {chosen}.")
        case _:
            raise Invalid("Choose whether to adopt or to decline.")


def _sifted(changes: list[Proposed], search: str, cause: str, state: str) -> list[Proposed]:
    words = search.casefold().split()

    def matches(each: Proposed) -> bool:
        effect = each.effect
        names = [each.item_name, each.list_name, effect.cdisc_list, effect.code, effect.old, effect.new]
        return all(word in " ".join(names).casefold() for word in words)

    return [c for c in changes if cause in ("", c.effect.cause) and state in ("", c.state) and matches(c)]
