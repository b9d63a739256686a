from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from core.accounts.actors import signed_in
from core.errors import Invalid
from studies.search.groups import GROUPS, find_group, search_group
from studies.search.query import read_query

TEMPLATE = "studies/search/results.html"
# How many hits a group shows beside the others, and on a page of its own.
FEW, MANY = 6, 30


@require_safe
def search(request: HttpRequest) -> HttpResponse:
    user, text, key = signed_in(request), request.GET.get("q", "").strip(), request.GET.get("group")
    try:
        query, chosen = read_query(text), find_group(key) if key else None
    except Invalid as refusal:
        return render(request, TEMPLATE, {"search_text": text, "refusal": refusal.message}, status=400)
    results = [
        search_group(user, query, group, MANY, request.GET.get("page", 1))
        if group == chosen
        else search_group(user, query, group, FEW)
        for group in sorted(GROUPS)
    ]
    context = {
        "search_text": text,
        "results": results,
        "chosen": chosen,
        "shown": [found for found in results if found.count and chosen in (None, found.group)],
        "total": sum(found.count for found in results),
        "warnings": dict.fromkeys(warning for found in results for warning in found.warnings),
    }
    return render(request, TEMPLATE, context)
