"""Use an installed ezTrial from the current folder, in the ways that a packaging fault would break."""

import os
import re
import socket
import subprocess
import sys
import time
import urllib.request
from pathlib import Path

import django
import openpyxl

COMMAND = Path(sys.executable).with_name("eztrial")


def eztrial(*arguments: str) -> None:
    subprocess.run([COMMAND, *arguments], check=True, stdout=subprocess.DEVNULL, timeout=300)


def export_and_load() -> None:
    eztrial("export", "usdm", "--study", "DEMO-T2D", "--out", "study.json")
    eztrial("load", "study.json", "--study", "COPY")
    for kind in ("xpt", "csv", "json", "xlsx"):
        eztrial("export", "trial-design", "--study", "COPY", "--as", kind, "--out", "design")
        assert Path(f"design/ts.{kind}").stat().st_size
    assert "PHASE II TRIAL" in Path("design/ts.csv").read_text(encoding="utf-8")


def serve() -> None:
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    with subprocess.Popen([COMMAND, "serve", "--port", str(port)]) as server:
        try:
            wait_until_ready(port)
            page = get(port, "/sign-in/")
            assert 'type="password"' in page
            assets = re.findall(r'"(/static/[^"]+)"', page)
            assert "/static/css/theme.css" in assets
            for asset in assets:
                assert get(port, asset)
        finally:
            server.terminate()


def get(port: int, path: str) -> str:
    direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    with direct.open(f"http://127.0.0.1:{port}{path}", timeout=20) as reply:
        return reply.read().decode()


def wait_until_ready(port: int) -> None:
    for _ in range(120):
        try:
            get(port, "/healthz")
        except OSError:
            time.sleep(0.25)
        else:
            return
    sys.exit("/healthz never answered 200.")


def read_a_workbook() -> None:
    """The reader starts a second Python process, which must find the package too."""
    os.environ["DJANGO_SETTINGS_MODULE"] = "eztrial.settings"
    django.setup()
    from core.files.incoming import IncomingFile
    from core.tables import reading

    assert Path(reading.__file__).is_relative_to(sys.prefix), reading.__file__
    workbook = openpyxl.Workbook()
    for row in (["Visit", "Day"], ["Week 2", 15]):
        workbook.worksheets[0].append(row)
    workbook.save("visits.xlsx")
    file = IncomingFile.from_path(Path("visits.xlsx"))
    table = reading.read_table(file, warn=print, columns=["Visit", "Day"])
    assert [(row["Visit"], row["Day"]) for row in table] == [("Week 2", "15")]


if __name__ == "__main__":
    eztrial("demo", "--no-serve")
    for use in (export_and_load, serve, read_a_workbook):
        use()
        print(f"ok: {use.__name__.replace('_', ' ')}", flush=True)
