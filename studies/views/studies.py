"""The list of studies."""

from functools import cached_property
from typing import Any

from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.views.generic import ListView

from core.accounts.actors import signed_in
from studies.access import organisations_to_start_in
from studies.listing import StudyFilter, in_order, listed_studies, start_list_export
from studies.models import Study


class StudyList(ListView):
    template_name = "studies/list.html"
    paginate_by = 25

    @cached_property
    def filter(self) -> StudyFilter:
        return StudyFilter(self.request.GET, listed_studies(signed_in(self.request)), request=self.request)

    def get_queryset(self) -> QuerySet[Study]:
        studies: QuerySet[Study] = self.filter.qs if self.filter.is_valid() else self.filter.qs.none()
        return in_order(studies, self.request.GET.get("sort", ""))

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        may_start = organisations_to_start_in(signed_in(self.request)).exists()
        return super().get_context_data(filter_form=self.filter.page_form(), may_start=may_start, **kwargs)

    def post(self, request: HttpRequest) -> HttpResponse:
        file_type = request.POST.get("file_type", "")
        return redirect(start_list_export(actor=signed_in(request), file_type=file_type, filters=request.GET))
