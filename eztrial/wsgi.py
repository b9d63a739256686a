"""The application for a WSGI server such as gunicorn."""

import os

from django.conf import settings
from django.core.wsgi import get_wsgi_application

from core.jobs.dispatch import use_broker

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "eztrial.settings")
application = get_wsgi_application()
use_broker(bool(settings.REDIS_URL))
