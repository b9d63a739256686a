"""The files of jobs. They are kept in a folder for each day, so that none outlives its time unnoticed."""

import contextlib
import uuid
from datetime import timedelta

from django.core.files.base import ContentFile
from django.core.files.storage import default_storage
from django.utils import timezone

from core.errors import NotFound

FOLDER = "jobs"
KEPT_FOR = timedelta(days=14)


def store(content: bytes) -> str:
    return default_storage.save(f"{FOLDER}/{timezone.now().date()}/{uuid.uuid4().hex}", ContentFile(content))


def read(path: str) -> bytes:
    try:
        with default_storage.open(path) as stored:
            return stored.read()
    except FileNotFoundError:
        raise NotFound(f"The file is gone: a job's files are kept for {KEPT_FOR.days} days.") from None


def discard(path: str) -> None:
    default_storage.delete(path)


def discard_old_files() -> None:
    oldest = str((timezone.now() - KEPT_FOR).date())
    # Nothing is stored yet, or another host is clearing the same folder.
    with contextlib.suppress(FileNotFoundError):
        for day in default_storage.listdir(FOLDER)[0]:
            if day < oldest:
                for name in default_storage.listdir(f"{FOLDER}/{day}")[1]:
                    discard(f"{FOLDER}/{day}/{name}")
                discard(f"{FOLDER}/{day}")
