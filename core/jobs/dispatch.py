"""Handing a stored job to whatever will run it."""

import logging
from typing import Any
from uuid import UUID

from django.conf import settings
from django.utils.module_loading import import_string

logger = logging.getLogger(__name__)

TASK = "core.run_job"
_use_broker = False


def use_broker(wanted: bool) -> None:
    """Servers and workers send jobs to the broker. Any other process runs them itself."""
    global _use_broker
    _use_broker = wanted


def celery_app() -> Any:
    return import_string(settings.CELERY_APP)


def dispatch(job_id: UUID) -> None:
    if not _use_broker:
        # Imported here, because running a job can start another.
        from core.jobs.running import run_job

        run_job(job_id)
        return
    try:
        celery_app().send_task(TASK, args=[str(job_id)], ignore_result=True)
    except Exception as error:
        logger.warning("Job %s will be sent again later: the broker cannot be reached (%s)", job_id, error)
