from functools import cached_property
from typing import Any

from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.views.generic import ListView

from core.accounts.actors import signed_in
from core.audit.chains import Chain, readable_chain, readable_chains
from core.audit.exporting import start_export
from core.audit.filters import TrailFilter
from core.audit.models import AuditEntry


class TrailView(ListView):
    """One chain, filtered. A POST exports it.

    To show it under another URL, override `get_chain_key`. A template of your own can include
    `core/audit/trail_body.html`.
    """

    template_name = "core/audit/trail.html"
    paginate_by = 50

    def get_chain_key(self) -> str:
        raise NotImplementedError

    @cached_property
    def chain(self) -> Chain:
        return readable_chain(signed_in(self.request), self.get_chain_key())

    @cached_property
    def filter(self) -> TrailFilter:
        return TrailFilter(self.request.GET, AuditEntry.objects.filter(chain=self.chain.key))

    def get_queryset(self) -> QuerySet[AuditEntry]:
        entries = self.filter.qs if self.filter.is_valid() else AuditEntry.objects.none()
        return entries.order_by("number" if self.request.GET.get("sort") == "number" else "-number")

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        context = super().get_context_data(**kwargs)
        rows = [(entry, entry.changes_seen_with(self.chain.sees)) for entry in context["object_list"]]
        return context | {"chain": self.chain, "filter_form": self.filter.form, "rows": rows}

    def post(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        file_type = request.POST.get("file_type", "")
        actor = signed_in(request)
        return redirect(
            start_export(actor=actor, chain=self.chain.key, file_type=file_type, filters=request.GET)
        )


class AnyTrailView(TrailView):
    """The trail with a choice among all the chains that the user reads."""

    @cached_property
    def chains(self) -> dict[str, Chain]:
        return readable_chains(signed_in(self.request))

    def get_chain_key(self) -> str:
        return self.request.GET.get("chain") or next(iter(self.chains), "")

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        return super().get_context_data(chains=self.chains.values(), **kwargs)
