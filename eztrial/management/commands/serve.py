import signal
import socket
from argparse import ArgumentParser
from contextlib import ExitStack
from typing import Any

from django.conf import settings
from django.core.wsgi import get_wsgi_application
from django.db import connection
from waitress.server import create_server

from core import commands
from core.errors import Refusal
from core.jobs.dispatch import use_broker
from core.jobs.sweep import sweeping
from core.jobs.worker import working


class Command(commands.Command):
    help = "Serve the pages and the API. Without REDIS_URL, run the jobs too."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--port", type=int, default=8000)
        parser.add_argument("--host", default="127.0.0.1", help="the address to listen on")

    def handle(self, *args: Any, **options: Any) -> None:
        self.require_current_database()
        connection.close()
        listener = listen(options["host"], options["port"])
        if not settings.SITE_URL_IS_GIVEN:
            settings.SITE_URL = f"http://127.0.0.1:{listener.getsockname()[1]}"
        server = create_server(
            get_wsgi_application(),
            sockets=[listener],
            threads=8,
            ident="ezTrial",
            clear_untrusted_proxy_headers=not settings.PROXIES,
        )
        # Waitress takes an interrupt as the sign to finish its requests and return.
        signal.signal(signal.SIGTERM, signal.default_int_handler)
        with ExitStack() as stack:
            stack.callback(server.close)
            if settings.REDIS_URL:
                use_broker(True)
                self.stdout.write("Jobs go to Redis: run `eztrial worker` too.")
            else:
                stack.enter_context(working())
            stack.enter_context(sweeping())
            self.stdout.write(f"Serving {settings.SITE_URL}/ (Ctrl+C stops it)")
            self.stdout.flush()
            server.run()


def listen(host: str, port: int) -> socket.socket:
    if not 0 <= port <= 65535:
        raise Refusal(f"{port} is not a port: give a number up to 65535.")
    try:
        return socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET)
    except OSError as error:
        cause = str(error.strerror).partition(" (")[0]
        raise Refusal(f"Cannot listen on {host}, port {port}: {cause}. Try another --port.") from error
