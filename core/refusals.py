"""Turning a refusal into an error page, an API error or a form error."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from django.forms import BaseForm
from django.http import Http404, HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import render
from django.utils.deprecation import MiddlewareMixin
from rest_framework.response import Response

from core.errors import NotAllowed, NotFound, Refusal

TITLES = {403: "You may not do this", 404: "Not found", 409: "This has changed meanwhile"}
# One wording for all, so that a hidden thing cannot be told from a missing one.
NOT_FOUND = "There is nothing at this address, or you do not have access to it."


def error_response(request: HttpRequest, status: int, message: str) -> HttpResponse:
    if request.path.startswith("/api/"):
        return JsonResponse({"detail": message}, status=status)
    context = {"status": status, "title": TITLES.get(status, "This cannot be done"), "message": message}
    return render(request, "errors/refused.html", context, status=status)


class RefusalMiddleware(MiddlewareMixin):
    def process_request(self, request: HttpRequest) -> HttpResponse | None:
        # PostgreSQL cannot even compare a text that holds NUL.
        if "\0" in request.path or "%00" in request.META.get("QUERY_STRING", ""):
            return error_response(request, 400, "The address holds a character that is not allowed.")
        return None

    def process_exception(self, request: HttpRequest, exception: Exception) -> HttpResponse | None:
        if isinstance(exception, Refusal):
            return error_response(request, exception.status, exception.message)
        return None


def api_exception_handler(exception: Exception, context: dict[str, Any]) -> Response | None:
    # Imported here, because DRF's views load our authentication and paging as they are defined.
    from rest_framework.views import exception_handler, set_rollback

    if isinstance(exception, Http404):
        exception = NotFound(NOT_FOUND)
    if not isinstance(exception, Refusal):
        return exception_handler(exception, context)
    set_rollback()
    body = {exception.field: [exception.message]} if exception.field else {"detail": exception.message}
    return Response({**body, **exception.details}, status=exception.status)


def add_refusal(form: BaseForm, refusal: Refusal) -> None:
    form.add_error(refusal.field if refusal.field in form.fields else None, refusal.message)


@contextmanager
def form_refusals(form: BaseForm) -> Iterator[None]:
    """Show a refusal on the form. Return from inside the block on success; after it, render the form."""
    try:
        yield
    except (NotFound, NotAllowed):
        raise
    except Refusal as refusal:
        add_refusal(form, refusal)
