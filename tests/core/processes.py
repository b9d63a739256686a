"""An installation of its own, driven as its operator would: through real processes."""

import os
import subprocess
import sys
import uuid
from contextlib import contextmanager
from urllib.parse import urlsplit

import psycopg
import redis
from django.conf import settings

COMMAND = [sys.executable, str(settings.ASSETS / "manage.py")]


class Installation:
    def __init__(self, **environment):
        self.environment = {**os.environ, "DJANGO_SETTINGS_MODULE": "eztrial.settings", **environment}

    def run(self, *arguments, typed="", **environment):
        return subprocess.run(
            [*COMMAND, *arguments],
            env=self.environment | environment,
            input=typed,
            capture_output=True,
            text=True,
            timeout=120,
        )

    @contextmanager
    def running(self, *arguments):
        with subprocess.Popen(
            [*COMMAND, *arguments],
            env=self.environment,
            stdout=subprocess.PIPE,
            stderr=subprocess.PIPE,
            text=True,
        ) as process:
            try:
                yield process
            finally:
                process.kill()


@contextmanager
def new_installation(home):
    """It uses PostgreSQL and Redis where the tests do, with a database and a queue of its own."""
    name = f"eztrial_test_{uuid.uuid4().hex[:12]}"
    server = os.environ.get("DATABASE_URL", "")
    database = ""
    if server:
        parts = urlsplit(server)
        database = f"{parts.scheme}://{parts.netloc}/{name}?{parts.query}"
        _on_server(server, f"CREATE DATABASE {name}")
    try:
        yield Installation(EZTRIAL_HOME=str(home), DATABASE_URL=database, EZTRIAL_QUEUE=name)
    finally:
        if server:
            _on_server(server, f"DROP DATABASE {name} WITH (FORCE)")
        if settings.REDIS_URL:
            broker = redis.from_url(settings.REDIS_URL)
            broker.delete(name, *broker.keys(f"_kombu.*.{name}"))


def _on_server(url, statement):
    with psycopg.connect(url, dbname="postgres", autocommit=True) as connection:
        connection.execute(statement)
