"""Throwaway installations, so that a benchmark never touches real data."""

import os
import secrets
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from pathlib import Path
from urllib.parse import urlsplit

import psycopg

COMMAND = Path(sys.executable).with_name("eztrial")


@dataclass(frozen=True)
class Installation:
    home: Path
    environment: dict[str, str]

    def eztrial(self, *arguments: str | Path) -> None:
        self._run(COMMAND, *arguments)

    def python(self, *arguments: str | Path) -> None:
        self._run(sys.executable, *arguments)

    def _run(self, *words: str | Path) -> None:
        done = subprocess.run(words, env=os.environ | self.environment, capture_output=True, text=True)
        if done.returncode:
            sys.exit(f"{' '.join(map(str, words))} failed:\n{done.stderr}")


class Installations:
    """Makes empty installations quickly, as copies of one on which `eztrial init` has run."""

    def __init__(self, folder: Path, server: str, cleanup: ExitStack) -> None:
        self.folder, self.server, self._cleanup = folder, server, cleanup
        self._original = self._copy(None)
        self._original.eztrial("init")

    def new(self) -> Installation:
        return self._copy(self._original.home)

    def _copy(self, original: Path | None) -> Installation:
        # The folder and the database share a name.
        home = self.folder / f"eztrial_benchmark_{secrets.token_hex(6)}"
        if original:
            shutil.copytree(original, home)
        database = (
            self._database(home.name, original.name if original else "template1") if self.server else ""
        )
        environment = {
            "DJANGO_SETTINGS_MODULE": "eztrial.settings",
            "EZTRIAL_HOME": str(home),
            "DATABASE_URL": database,
            "REDIS_URL": "",
            # Code is timed as it runs once installed: compiled, even where the shell forbids that.
            "PYTHONDONTWRITEBYTECODE": "",
            "PYTHONPYCACHEPREFIX": str(self.folder / "bytecode"),
        }
        return Installation(home, environment)

    def _database(self, name: str, template: str) -> str:
        self._on_server(f"CREATE DATABASE {name} TEMPLATE {template}")
        self._cleanup.callback(self._on_server, f"DROP DATABASE {name} WITH (FORCE)")
        parts = urlsplit(self.server)
        return f"{parts.scheme}://{parts.netloc}/{name}?{parts.query}"

    def _on_server(self, statement: str) -> None:
        try:
            with psycopg.connect(self.server, autocommit=True) as connection:
                connection.execute(statement)
        except psycopg.Error as error:
            sys.exit(f"--postgres: {error}")


@contextmanager
def throwaway_installations(server: str) -> Iterator[Installations]:
    """On SQLite, or in databases of their own on the PostgreSQL server with this URL."""
    # Settings such as EZTRIAL_STORAGE could point at a real installation's files.
    for name in [name for name in os.environ if name.startswith("EZTRIAL_") or name == "EMAIL_URL"]:
        del os.environ[name]
    with ExitStack() as cleanup:
        folder = cleanup.enter_context(tempfile.TemporaryDirectory(prefix="eztrial-benchmark-"))
        yield Installations(Path(folder), server, cleanup)
