from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse, HttpResponseRedirect
from django.shortcuts import get_object_or_404, redirect
from django.utils.http import url_has_allowed_host_and_scheme
from django.views.decorators.http import require_POST
from django.views.generic import ListView

from core.accounts.actors import signed_in
from core.notifications.models import Notification
from core.notifications.services import mark_read


class NotificationList(ListView):
    template_name = "core/notifications.html"
    paginate_by = 30

    def get_queryset(self) -> QuerySet[Notification]:
        return Notification.objects.visible_to(signed_in(self.request))


@require_POST
def open_notification(request: HttpRequest, pk: int) -> HttpResponse:
    user = signed_in(request)
    notification = get_object_or_404(Notification.objects.visible_to(user), pk=pk)
    mark_read(actor=user, notification=notification)
    if url_has_allowed_host_and_scheme(notification.link, allowed_hosts=None):
        return HttpResponseRedirect(notification.link)
    return redirect("notification-list")


@require_POST
def read_all(request: HttpRequest) -> HttpResponse:
    mark_read(actor=signed_in(request))
    return redirect("notification-list")
