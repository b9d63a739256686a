"""Asking an outside service for its list, within limits of time and size."""

import json
import socket
from concurrent.futures import Future
from contextlib import suppress
from http.client import HTTPConnection, HTTPException, HTTPSConnection
from threading import Thread
from typing import Any
from urllib.parse import urlsplit

from django.utils.encoding import iri_to_uri

from mdr.properties.outside.models import OutsideList
from mdr.properties.scalars import Wrong, parse_scalar

SECONDS = 3.0
MAX_BYTES = 2_000_000
MAX_ENTRIES = 5_000
MAX_CHARACTERS = 400
CONNECTIONS: dict[str, type[HTTPConnection]] = {"http": HTTPConnection, "https": HTTPSConnection}


class Unreadable(Exception):
    """Its message quotes neither the address nor the answer, which might hold the secret."""


def fetch(source: OutsideList) -> list[tuple[str, str]]:
    """Each value with its label."""
    headers = {"Accept": "application/json"}
    if source.secret_header:
        headers[source.secret_header] = source.secret
    return read_entries(_download(source.url, headers), source)


def read_entries(body: bytes, source: OutsideList) -> list[tuple[str, str]]:
    try:
        # Numbers stay as they were written: the code 1.10 is not 1.1.
        answer = json.loads(body, parse_float=str, parse_int=str)
    except (ValueError, RecursionError):
        raise Unreadable("The answer is not JSON.") from None
    listed = _at(answer, source.list_path)
    if not isinstance(listed, list):
        raise Unreadable(f"The answer has no list{_place(source.list_path)}.")
    if not 0 < len(listed) <= MAX_ENTRIES:
        raise Unreadable(f"The list has {len(listed):,} entries, and must have 1 to {MAX_ENTRIES:,}.")
    entries: dict[str, str] = {}
    for number, entry in enumerate(listed, 1):
        value = _text(_at(entry, source.value_path), number)
        if not value:
            raise Unreadable(f"Entry {number} has no value{_place(source.value_path)}.")
        label = _text(_at(entry, source.label_path), number) if source.label_path else ""
        entries.setdefault(value, label or value)
    return list(entries.items())


def _download(url: str, headers: dict[str, str]) -> bytes:
    """In a thread, because a socket's timeout covers neither the name's look-up nor a slow trickle."""
    address, answer = urlsplit(url), Future[bytes]()
    if address.scheme not in CONNECTIONS or not address.hostname:
        raise Unreadable("Only http and https addresses are read.")
    kind = CONNECTIONS[address.scheme]
    connection = kind(address.hostname, address.port or kind.default_port, timeout=SECONDS)
    target = iri_to_uri(f"{address.path or '/'}{'?' if address.query else ''}{address.query}")
    # The connection forgets its socket once an answer begins.
    sockets: list[socket.socket] = []

    def ask() -> None:
        try:
            connection.connect()
            sockets.append(connection.sock)
            connection.request("GET", target, headers=headers)
            with connection.getresponse() as response:
                _require_success(response.status)
                body = response.read(MAX_BYTES + 1)
            if len(body) > MAX_BYTES:
                raise Unreadable(f"The answer is larger than {MAX_BYTES:,} bytes.")
            answer.set_result(body)
        except Exception as error:
            answer.set_exception(error)
        finally:
            connection.close()

    Thread(target=ask, daemon=True).start()
    try:
        return answer.result(SECONDS)
    except TimeoutError:
        for each in sockets:
            with suppress(OSError):
                each.shutdown(socket.SHUT_RDWR)
        raise Unreadable(f"The service gave no whole answer within {SECONDS:g} seconds.") from None
    except (OSError, HTTPException, ValueError) as error:
        cause = getattr(error, "strerror", None) or "its answer is not HTTP"
        raise Unreadable(f"The service cannot be reached: {cause}.") from None


def _require_success(status: int) -> None:
    if 300 <= status < 400:
        raise Unreadable("The service redirects to another address, which is not followed.")
    if status != 200:
        raise Unreadable(f"The service answered with the status {status}.")


def _at(value: Any, path: str) -> Any:
    for name in path.split(".") if path else ():
        value = value.get(name) if isinstance(value, dict) else None
    return value


def _place(path: str) -> str:
    return f" at “{path}”" if path else " of its own"


def _text(value: Any, number: int) -> str:
    if not isinstance(value, str):
        return ""
    with suppress(Wrong):
        if len(text := str(parse_scalar("text", value))) <= MAX_CHARACTERS and "\n" not in text:
            return text
    raise Unreadable(f"Entry {number} is not one line of up to {MAX_CHARACTERS} printable characters.")
