import contextlib
import signal
import time
from argparse import ArgumentParser
from typing import Any

from django.conf import settings
from django.db import connection

from core import commands
from core.errors import Refusal
from core.jobs.sweep import sweeping
from core.jobs.worker import THREADS, working


class Command(commands.Command):
    help = "Run the jobs that wait on Redis. Start any number, on any host."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--threads", type=int, default=THREADS, help="how many jobs to run at once")

    def handle(self, *args: Any, **options: Any) -> None:
        if not settings.REDIS_URL:
            raise Refusal("A worker needs REDIS_URL. Without it, `eztrial serve` runs the jobs itself.")
        if options["threads"] < 1:
            raise Refusal("--threads must be 1 or more.")
        self.require_current_database()
        connection.close()
        signal.signal(signal.SIGTERM, signal.default_int_handler)
        with working(options["threads"]) as worker, sweeping(), contextlib.suppress(KeyboardInterrupt):
            self.stdout.write("Waiting for jobs (Ctrl+C stops it)")
            self.stdout.flush()
            # Not join(): interrupted, it takes the thread for ended, and the running jobs are not awaited.
            while worker.is_alive():
                time.sleep(0.5)
            raise Refusal("The worker stopped by itself. The log above has the cause.")
