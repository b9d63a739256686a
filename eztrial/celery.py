"""The Celery app. It carries only the ids of jobs; the jobs themselves are database rows."""

import os

# Celery looks for this when the app is made, to close Django's connections around each task.
os.environ.setdefault("DJANGO_SETTINGS_MODULE", "eztrial.settings")
os.environ.setdefault("CELERY_SKIP_CHECKS", "1")

from celery import Celery
from django.conf import settings

app = Celery("eztrial", broker=settings.REDIS_URL or "memory://localhost", include=["core.jobs.tasks"])
app.conf.update(
    task_default_queue=settings.JOB_QUEUE,
    task_ignore_result=True,
    # A page must not wait for a broker that is down: the sweep sends the job later.
    task_publish_retry=False,
    broker_connection_retry_on_startup=True,
    broker_connection_max_retries=None,
    broker_transport_options=(
        {"socket_connect_timeout": 2, "socket_timeout": 5, "max_retries": 0}
        if settings.REDIS_URL
        else {"polling_interval": 0.05}
    ),
    worker_enable_remote_control=False,
    worker_hijack_root_logger=False,
)
