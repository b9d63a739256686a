import json
import time
from contextlib import suppress
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from threading import Thread

import pytest

from core.accounts.actors import OPERATOR
from mdr.properties.outside.services import create_outside_list

PRODUCTS = {
    "data": {"items": [{"id": "P-1", "name": {"en": "Alpha"}}, {"id": "P-2", "name": {"en": "Beta"}}]}
}


class Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        service = self.server
        service.asked.append((self.path, dict(self.headers)))
        with suppress(OSError):
            self.send_response(service.status)
            self.send_header("Location", f"{service.url}/elsewhere")
            self.end_headers()
            for byte in service.body[:40] if service.trickles else ():
                self.wfile.write(bytes([byte]))
                time.sleep(0.05)
            self.wfile.write(service.body[40:] if service.trickles else service.body)

    def log_message(self, *arguments):
        pass


@pytest.fixture
def service():
    """A service on loopback. Set its status, its body, or whether it trickles."""
    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        server.url = f"http://127.0.0.1:{server.server_port}"
        server.asked, server.status, server.trickles = [], 200, False
        server.body = json.dumps(PRODUCTS).encode()
        Thread(target=server.serve_forever, args=[0.01], daemon=True).start()
        yield server
        server.shutdown()


@pytest.fixture
def make_list(service, organisation):
    def make(**fields):
        paths = {"list_path": "data.items", "value_path": "id", "label_path": "name.en"}
        usual = {"name": "Products", "organisation": organisation, "url": f"{service.url}/products?all=1"}
        return create_outside_list(actor=OPERATOR, **usual | paths | fields)

    return make
