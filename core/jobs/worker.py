"""A Celery worker in a thread of this process: the server's on memory://, or `eztrial worker`'s on Redis."""

import threading
import uuid
from collections.abc import Iterator
from contextlib import contextmanager

from celery.worker import state
from django.conf import settings

from core.jobs.dispatch import celery_app, dispatch, use_broker

THREADS = 2
STOP_SECONDS = 20


@contextmanager
def working(threads: int = THREADS) -> Iterator[threading.Thread]:
    worker = celery_app().WorkController(
        pool_cls="threads",
        concurrency=threads,
        # The only worker may take every message; one of several must leave some for the others.
        prefetch_multiplier=4 if settings.REDIS_URL else 0,
        use_eventloop=False,
        without_heartbeat=True,
        without_mingle=True,
        without_gossip=True,
    )
    thread = threading.Thread(target=worker.start, name="job-worker", daemon=True)
    state.should_stop = None
    use_broker(True)
    thread.start()
    try:
        yield thread
    finally:
        state.should_stop = 0
        # The worker looks at that flag after each message, so wake it with the id of no job.
        dispatch(uuid.UUID(int=0))
        thread.join(STOP_SECONDS)
        use_broker(False)
