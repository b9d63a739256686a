"""The health check and the error pages."""

from django.contrib.auth.decorators import login_not_required
from django.db import DatabaseError
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.template.loader import render_to_string
from django.views.decorators.http import require_safe

from core.models import Organisation
from core.refusals import NOT_FOUND, error_response


@login_not_required
@require_safe
def healthz(request: HttpRequest) -> HttpResponse:
    try:
        Organisation.objects.exists()
    except DatabaseError:
        return HttpResponse("The database does not answer.\n", content_type="text/plain", status=503)
    return HttpResponse("ok\n", content_type="text/plain")


def csrf_failure(request: HttpRequest, reason: str = "") -> HttpResponse:
    message = "The form has expired, or cookies are blocked. Go back, reload the page, and try again."
    return error_response(request, 403, message)


def bad_request(request: HttpRequest, exception: Exception) -> HttpResponse:
    message = "The request is malformed or too large, or names a host other than the one in EZTRIAL_URL."
    return _bare_error(request, 400, "This request cannot be read", message)


def forbidden(request: HttpRequest, exception: Exception) -> HttpResponse:
    return error_response(request, 403, "Your account does not have the right to do this.")


def not_found(request: HttpRequest, exception: Exception) -> HttpResponse:
    return error_response(request, 404, NOT_FOUND)


def server_error(request: HttpRequest) -> HttpResponse:
    message = "The fault is in the server's log. Try again, and tell an administrator if it goes on."
    return _bare_error(request, 500, "Something went wrong", message)


def _bare_error(request: HttpRequest, status: int, title: str, message: str) -> HttpResponse:
    """For when neither the session nor the database can be relied on."""
    if request.path.startswith("/api/"):
        return JsonResponse({"detail": message}, status=status)
    context = {"status": status, "title": title, "message": message}
    return HttpResponse(render_to_string("errors/bare.html", context), status=status)
