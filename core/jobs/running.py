"""Running a job. Only the run that holds the lease can finish it, so a job may safely be sent twice."""

import logging
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from datetime import timedelta
from functools import partial
from typing import Any
from uuid import UUID

from django.db import DatabaseError, connection, transaction
from django.db.models import QuerySet
from django.utils import timezone
from django.utils.module_loading import import_string

from core.errors import NotAllowed, Refusal
from core.files.incoming import IncomingFile
from core.jobs import registry, storage
from core.jobs.models import Job, JobState
from core.notifications.services import notify
from core.text import storable

logger = logging.getLogger(__name__)

HEARTBEAT_SECONDS = 10.0
MAX_ATTEMPTS = 3
# After this long, the owner has probably turned to something else.
LONG_JOB = timedelta(seconds=20)
UNEXPECTED = "Something went wrong on the server, and nothing was stored. The server's log has the details."


class LeaseLost(Exception):
    """The job was taken for abandoned, and is now another run's."""


@dataclass
class Outcome:
    summary: str = ""
    data: dict[str, Any] = field(default_factory=dict)
    link: tuple[str, str] = ("", "")
    result: tuple[str, bytes] | None = None
    # For a job that learns only as it runs what it concerns.
    chain: str = ""

    def file(self, name: str, content: bytes) -> None:
        self.result = (name, content)


class Run:
    """What a handler is given."""

    def __init__(self, job: Job) -> None:
        self.job = job
        self.actor = job.owner
        self.arguments: dict[str, Any] = job.arguments
        self.warnings: list[str] = []
        self.finished = False

    def files(self) -> list[IncomingFile]:
        return self.job.files()

    def progress(self, percent: int, text: str) -> None:
        percent = max(0, min(100, percent))
        if not self._leased().update(
            percent=percent, progress_text=storable(text), touched_at=timezone.now()
        ):
            raise LeaseLost

    def warn(self, text: str) -> None:
        self.warnings.append(storable(text))

    @contextmanager
    def finishing(self) -> Iterator[Outcome]:
        """The transaction for the handler's writes. They are stored with the job's success, or not at all."""
        with transaction.atomic():
            job = self._leased().select_for_update().first()
            if job is None:
                raise LeaseLost
            outcome = Outcome()
            yield outcome
            job.summary, job.data, job.warnings = storable(outcome.summary), outcome.data, self.warnings
            job.link_url, job.link_label = map(storable, outcome.link)
            job.chain = outcome.chain or job.chain
            if outcome.result:
                job.result_name = storable(outcome.result[0])
                job.result_path = storage.store(outcome.result[1])
            job.succeed()
            job.save()
            if not job.background and timezone.now() - job.created_at > LONG_JOB:
                notify(users=[job.owner], text=f"Finished: {job.title}", link=job.get_absolute_url())
        self.finished = True

    def _leased(self) -> QuerySet[Job]:
        return Job.objects.filter(pk=self.job.pk, lease=self.job.lease)

    @transaction.atomic
    def _give_up(self, error: str, *, retry: bool = False) -> None:
        if job := self._leased().select_for_update().first():
            job.warnings = self.warnings
            end_attempt(job, error, retry=retry)

    def _beat(self, stop: threading.Event) -> None:
        while not stop.wait(HEARTBEAT_SECONDS):
            try:
                self._leased().update(touched_at=timezone.now())
            except DatabaseError as error:
                logger.warning("Job %s missed a heartbeat: %s", self.job.pk, error)
            finally:
                connection.close()


def end_attempt(job: Job, error: str, *, retry: bool) -> None:
    """Let a locked, running job wait for another try, or else fail it."""
    if retry and job.attempts < MAX_ATTEMPTS:
        job.release()
    else:
        job.fail(storable(error))
        for item in job.inputs:
            transaction.on_commit(partial(storage.discard, item["path"]))
        job.inputs = []
        if not job.background:
            notify(users=[job.owner], text=f"Failed: {job.title}", link=job.get_absolute_url())
    job.save()


def run_job(job_id: UUID | str) -> None:
    with transaction.atomic():
        job = Job.objects.select_for_update().filter(pk=job_id, state=JobState.WAITING).first()
        if job is None:
            return
        job.begin()
        job.save()

    run, stop = Run(job), threading.Event()
    threading.Thread(target=run._beat, args=[stop], name="job-heartbeat", daemon=True).start()
    try:
        if not run.actor.is_active:
            raise NotAllowed("The account that started this job is closed.")
        import_string(registry.kinds[job.kind].handler_path)(run)
        if not run.finished:
            with run.finishing():
                pass
    except LeaseLost:
        logger.warning("Job %s passed to another worker; this run stored nothing.", job.pk)
    except Refusal as refusal:
        run._give_up(refusal.message)
    except Exception:
        logger.exception("Job %s (%s) failed.", job.pk, job.kind)
        run._give_up(UNEXPECTED, retry=job.background)
    finally:
        stop.set()
