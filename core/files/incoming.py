"""A file that someone brought, read into memory within the size limit."""

import hashlib
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import IO, Self

from core.errors import BadFile

MEGABYTE = 1_000_000
MAX_FILE_BYTES = 100 * MEGABYTE


def check_size(name: str, size: int) -> None:
    if size == 0:
        raise BadFile(name, "", "the file is empty.")
    if size > MAX_FILE_BYTES:
        raise BadFile(name, "", f"the file is larger than the limit of {MAX_FILE_BYTES // MEGABYTE} MB.")


@dataclass(frozen=True)
class IncomingFile:
    name: str
    content: bytes

    @classmethod
    def from_stream(cls, name: str, stream: IO[bytes]) -> Self:
        content = stream.read(MAX_FILE_BYTES + 1)
        check_size(name, len(content))
        return cls(name, content)

    @classmethod
    def from_path(cls, path: Path) -> Self:
        try:
            with path.open("rb") as stream:
                return cls.from_stream(path.name, stream)
        except OSError as error:
            raise BadFile(str(path), "", f"the file cannot be read ({error.strerror}).") from error

    @cached_property
    def sha256(self) -> str:
        return hashlib.sha256(self.content).hexdigest()
