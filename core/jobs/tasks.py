from celery import shared_task
from celery.worker import state
from django.db import connection

from core.jobs.dispatch import TASK
from core.jobs.running import run_job


@shared_task(name=TASK)
def run(job_id: str) -> None:
    # A worker that is stopping starts nothing new. The row still waits, for the sweep.
    if state.should_stop is not None:
        return
    try:
        run_job(job_id)
    finally:
        connection.close()
