"""What all of the REST API shares."""

from typing import Any

from django.db.models import QuerySet
from django.views.generic import TemplateView
from rest_framework.negotiation import DefaultContentNegotiation
from rest_framework.pagination import PageNumberPagination
from rest_framework.permissions import SAFE_METHODS, BasePermission
from rest_framework.request import Request
from rest_framework.serializers import Serializer

from core.accounts.actors import signed_in

# An id in a URL. Longer numbers overflow the database's integers.
NUMBER = r"[0-9]{1,18}"
LARGEST_ID = 10**18 - 1


class Pagination(PageNumberPagination):
    page_size = 50
    page_size_query_param = "page_size"
    max_page_size = 500

    def paginate_queryset(self, queryset: Any, request: Request, view: Any = None) -> Any:
        if isinstance(queryset, QuerySet):
            # Rows that tie would come in any order, and so on two pages or on none.
            queryset = queryset.order_by(*(queryset.query.order_by or queryset.model._meta.ordering), "pk")
        return super().paginate_queryset(queryset, request, view)


def validated(serializer: type[Serializer[Any]], data: Any) -> dict[str, Any]:
    checked = serializer(data=data)
    checked.is_valid(raise_exception=True)
    return dict(checked.validated_data)


class AnyAccept(DefaultContentNegotiation):
    """For downloads, whose type is the file's own, whatever the client says that it accepts."""

    def select_renderer(self, request: Request, renderers: Any, format_suffix: str | None = None) -> Any:
        return renderers[0], renderers[0].media_type


class AdministratorWrites(BasePermission):
    message = "Only an administrator may do this."

    def has_permission(self, request: Request, view: object) -> bool:
        if not request.user.is_authenticated:
            return False
        return request.method in SAFE_METHODS or signed_in(request).is_administrator


class ApiDocs(TemplateView):
    """Swagger UI on a page of ours: the library's own page has inline script and style."""

    template_name = "core/api_docs.html"
