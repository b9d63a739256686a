"""The one filter of the audit trail, for its page, its API and its export."""

import django_filters
from django.db.models import QuerySet

from core.audit.models import AuditEntry
from core.forms import DateInput


class TrailFilter(django_filters.FilterSet):
    who = django_filters.CharFilter("actor", "icontains", label="Who")
    action = django_filters.CharFilter("action", "icontains", label="Action")
    since = django_filters.DateFilter("at", "date__gte", label="From", widget=DateInput)
    until = django_filters.DateFilter("at", "date__lte", label="To", widget=DateInput)
    text = django_filters.CharFilter(method="with_text", label="Text")

    def with_text(self, entries: QuerySet[AuditEntry], name: str, text: str) -> QuerySet[AuditEntry]:
        return entries.filter(searchable__contains=text.casefold())
