from typing import Any

from django.core.mail import send_mail
from django.template.loader import render_to_string

from core.accounts.models import User


def send_to(user: User, subject: str, template: str, context: dict[str, Any]) -> None:
    """Send plain text now. Call it from a job, so that no page waits for a mail server."""
    body = render_to_string(template, {"user": user, **context})
    one_line = " ".join(subject.split())
    send_mail(f"[ezTrial] {one_line}", body, None, [user.email])
