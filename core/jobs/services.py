from collections.abc import Sequence
from functools import partial
from typing import Any

from django.db import transaction

from core.accounts.models import User
from core.files.incoming import IncomingFile
from core.jobs import registry, storage
from core.jobs.dispatch import dispatch
from core.jobs.models import Job
from core.text import storable


def start_job(
    *,
    actor: User,
    kind: str,
    title: str,
    arguments: dict[str, Any],
    files: Sequence[IncomingFile] = (),
    chain: str = "",
) -> Job:
    """Store the job, and have it run once the transaction commits. Its handler checks access again."""
    job = Job.objects.create(
        owner=actor,
        kind=kind,
        title=storable(title),
        chain=chain,
        background=registry.kinds[kind].background,
        arguments=arguments,
        inputs=[{"name": storable(file.name), "path": storage.store(file.content)} for file in files],
    )
    transaction.on_commit(partial(dispatch, job.pk))
    return job
