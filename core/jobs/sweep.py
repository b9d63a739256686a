"""Brokers lose messages and workers die. The sweep finds such jobs by their rows, and sends them again."""

import logging
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import timedelta

from django.db import connection, transaction
from django.utils import timezone

from core.jobs import storage
from core.jobs.dispatch import dispatch
from core.jobs.models import Job, JobState
from core.jobs.running import MAX_ATTEMPTS, end_attempt

logger = logging.getLogger(__name__)

SWEEP_SECONDS = 15.0
SILENT_FOR = timedelta(seconds=60)
INTERRUPTED = (
    f"The job was interrupted {MAX_ATTEMPTS} times, and nothing was stored. It may need more memory."
)


def sweep(*, all_waiting: bool = False) -> None:
    now = timezone.now()
    silent = Job.objects.filter(touched_at__lt=now - SILENT_FOR)
    with transaction.atomic():
        # A locked row belongs to a run that is finishing.
        for job in silent.filter(state=JobState.RUNNING).select_for_update(skip_locked=True):
            end_attempt(job, INTERRUPTED, retry=True)
    waiting = (Job.objects.all() if all_waiting else silent).filter(state=JobState.WAITING)
    for job_id in list(waiting.order_by("created_at").values_list("pk", flat=True)):
        if waiting.filter(pk=job_id).update(touched_at=now):
            dispatch(job_id)
    storage.discard_old_files()


@contextmanager
def sweeping() -> Iterator[None]:
    stop = threading.Event()
    thread = threading.Thread(target=_keep_sweeping, args=[stop], name="job-sweep", daemon=True)
    thread.start()
    try:
        yield
    finally:
        stop.set()
        thread.join(5)


def _keep_sweeping(stop: threading.Event) -> None:
    # The embedded broker's messages died with the last process.
    all_waiting = True
    while not stop.is_set():
        try:
            sweep(all_waiting=all_waiting)
            all_waiting = False
        except Exception:
            logger.exception("The sweep for unfinished jobs failed, and will be tried again.")
        finally:
            connection.close()
        stop.wait(SWEEP_SECONDS)
