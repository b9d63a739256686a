from django.conf import settings
from django.utils.text import Truncator

from core.jobs.running import Run
from core.mail import send_to
from core.notifications.models import Notification


def send_notification(run: Run) -> None:
    notification = Notification.objects.visible_to(run.actor).filter(pk=run.arguments["notification"]).first()
    if notification is None:
        return
    context = {"text": notification.text, "url": settings.SITE_URL + (notification.link or "/")}
    send_to(run.actor, Truncator(notification.text).chars(100), "core/mail/notification.txt", context)
