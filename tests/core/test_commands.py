import json
import socket
import subprocess
import sys
import time
import urllib.request
from contextlib import ExitStack

import pytest

from tests.conftest import PASSWORD
from tests.core.processes import new_installation


@pytest.fixture(scope="module")
def installation(tmp_path_factory):
    with new_installation(tmp_path_factory.mktemp("home")) as installation:
        for arguments in [["init"], ["createsuperuser", "ada"], ["init"]]:
            done = installation.run(*arguments, typed=f"{PASSWORD}\n")
            assert (done.returncode, done.stderr) == (0, "")
        yield installation


def refusal(done):
    assert (done.returncode, done.stdout) == (1, "") and "Traceback" not in done.stderr
    return done.stderr


def test_a_database_that_is_not_set_up_asks_for_init(tmp_path):
    with new_installation(tmp_path) as empty:
        for arguments in [["token", "ada"], ["serve", "--port", "0"]]:
            assert "run `eztrial init`" in refusal(empty.run(*arguments))


def test_a_refusal_is_a_message_and_exit_1(installation):
    assert "no user named bo" in refusal(installation.run("token", "bo"))
    assert "too short" in refusal(installation.run("changepassword", "ada", typed="short\n"))
    assert "needs REDIS_URL" in refusal(installation.run("worker", REDIS_URL=""))


def test_a_taken_port_is_refused(installation):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        assert f"port {port}: Address already in use" in refusal(
            installation.run("serve", "--port", str(port))
        )


def test_help_lists_our_own_commands(installation):
    listing = installation.run("--help").stdout
    assert "verify" in listing and "sqlflush" not in listing


def test_a_command_that_audits_and_runs_a_job_loads_nothing_slow(installation):
    script = """
import sys, django
django.setup()
from django.core.management import call_command
from core.jobs.running import run_job
call_command("token", "ada")
run_job("00000000-0000-0000-0000-000000000000")
slow = ["celery", "rest_framework.serializers", "openpyxl", "core.admin", "eztrial.urls"]
sys.exit(", ".join(name for name in slow if name in sys.modules) or 0)
"""
    done = subprocess.run([sys.executable, "-c", script], env=installation.environment, capture_output=True)
    assert (done.returncode, done.stderr) == (0, b"")


def test_the_server_runs_a_job_and_stops_cleanly(installation, settings):
    token = installation.run("token", "ada").stdout.strip()
    opener = urllib.request.build_opener(urllib.request.ProxyHandler({}))

    def ask(url, data=None, **headers):
        with opener.open(urllib.request.Request(url, data, headers), timeout=30) as reply:
            return reply.read()

    with ExitStack() as stack:
        processes = [stack.enter_context(installation.running("serve", "--port", "0"))]
        if settings.REDIS_URL:
            processes.append(stack.enter_context(installation.running("worker")))
        site = next(line for line in processes[0].stdout if line.startswith("Serving")).split()[1]
        assert ask(f"{site}healthz") == b"ok\n"
        assert b"--accent" in ask(f"{site}static/css/theme.css")

        signed = {"Authorization": f"Token {token}"}
        job = json.loads(ask(f"{site}api/v1/audit-entries/export/", b"chain=system", **signed))
        deadline = time.monotonic() + 60
        while not job["finished_at"] and time.monotonic() < deadline:
            time.sleep(0.1)
            job = json.loads(ask(job["url"], **signed))
        assert b"Server operator,Created a user,User ada" in ask(job["download"], **signed)

        for process in processes:
            process.terminate()
            assert (process.wait(30), process.stderr.read()) == (0, "")
    assert installation.run("verify").returncode == 0


def test_a_terminal_that_lacks_a_character_fails_no_command(installation):
    done = installation.run("shell", "-v", "0", "-c", "print(chr(0x201C))", PYTHONIOENCODING="ascii")
    assert (done.returncode, done.stdout) == (0, "\\u201c\n")
