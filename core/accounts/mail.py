from django.conf import settings
from django.contrib.auth.tokens import default_token_generator
from django.urls import reverse
from django.utils.http import urlsafe_base64_encode

from core.jobs.running import Run
from core.mail import send_to


def send_reset_link(run: Run) -> None:
    # Made here, so that the link is never stored.
    user = run.actor
    parts = [urlsafe_base64_encode(str(user.pk).encode()), default_token_generator.make_token(user)]
    context = {
        "url": settings.SITE_URL + reverse("password-reset-confirm", args=parts),
        "hours": settings.PASSWORD_RESET_TIMEOUT // 3600,
    }
    send_to(user, "Choose a new password", "core/mail/password_reset.txt", context)
