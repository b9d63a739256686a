import threading
import time
from concurrent.futures import ThreadPoolExecutor
from datetime import timedelta

import pytest
from django.core.files.base import ContentFile
from django.core.files.storage import default_storage
from django.db import connection, transaction
from django.utils import timezone
from kombu.exceptions import OperationalError

from core.accounts.actors import OPERATOR
from core.accounts.services import update_user
from core.jobs import running
from core.jobs.dispatch import celery_app
from core.jobs.running import run_job
from core.jobs.sweep import SILENT_FOR, sweep
from core.models import Institution, Job, Notification
from tests.core.jobs.handlers import meanwhile


def fall_silent():
    Job.objects.update(touched_at=timezone.now() - SILENT_FOR - timedelta(seconds=1))


def lose_the_worker(job, attempts=1):
    job = Job.objects.get(pk=job.pk)
    job.begin()
    job.attempts = attempts
    job.save()
    fall_silent()


def test_a_worker_runs_a_job_to_its_result(worker, start, finish):
    threads = []
    meanwhile.append(lambda: threads.append(threading.current_thread()))
    job = finish(start())
    assert (job.state, job.percent, job.summary, job.data) == ("succeeded", 100, "Shouted.", {"words": 1})
    assert (job.result(), job.warnings) == (b"HELLO", ["It was <b>loud</b>."])
    assert threads != [threading.current_thread()]
    assert not Notification.objects.exists()


def test_a_worker_gets_through_many_jobs(worker, start, finish):
    jobs = [start() for _ in range(20)]
    assert [finish(job).state for job in jobs] == ["succeeded"] * 20


def test_with_no_worker_a_job_runs_when_its_transaction_commits(transactional_db, start):
    with transaction.atomic():
        start()
        assert Job.objects.get().state == "waiting"
    assert Job.objects.get().state == "succeeded"


def test_a_refusal_is_the_readable_failure_and_nothing_is_stored(transactional_db, start, finish):
    started = start(end="refuse")
    job = finish(started)
    assert (job.state, job.error) == ("failed", "in.txt, line 2: it is too quiet.")
    assert not Institution.objects.exists()
    assert not default_storage.exists(started.inputs[0]["path"])
    assert Notification.objects.get().link == job.get_absolute_url()


def test_an_unexpected_error_is_logged_and_not_shown(start, finish, caplog):
    job = finish(start(end="crash"))
    assert job.state == "failed" and "internal detail" not in job.error
    assert "an internal detail" in caplog.text


def test_the_job_of_a_closed_account_does_not_run(start, owner, finish):
    job = start()
    update_user(actor=OPERATOR, user=owner, is_active=False)
    assert "closed" in finish(job).error


def test_a_long_job_tells_its_owner(start, finish):
    job = start()
    Job.objects.update(created_at=timezone.now() - timedelta(minutes=1))
    finish(job)
    assert Notification.objects.get().text == "Finished: Shout"


def test_a_job_sent_many_times_at_once_runs_once(transactional_db, start, monkeypatch):
    monkeypatch.setattr("core.jobs.services.dispatch", lambda job_id: None)

    def run(job_id):
        run_job(job_id)
        connection.close()

    with ThreadPoolExecutor(4) as pool:
        list(pool.map(run, [start().pk] * 8))
    assert (Job.objects.get().attempts, Institution.objects.count()) == (1, 1)


def test_the_job_of_a_lost_worker_runs_again(start):
    lose_the_worker(start())
    sweep()
    assert Job.objects.values_list("state", "attempts").get() == ("succeeded", 2)


def test_a_run_that_was_taken_for_lost_stores_nothing(start, finish):
    meanwhile.extend([sweep, fall_silent])
    job = finish(start())
    assert job.state == "succeeded"
    assert Institution.objects.get().name.endswith("try 2")


def test_a_job_that_keeps_losing_its_worker_fails(start):
    lose_the_worker(start(), attempts=3)
    sweep()
    assert "interrupted 3 times" in Job.objects.get(state="failed").error


def test_the_heartbeat_keeps_a_slow_job_from_the_sweep(transactional_db, start, finish, monkeypatch):
    monkeypatch.setattr(running, "HEARTBEAT_SECONDS", 0.02)

    def wait_for_a_beat():
        deadline = time.monotonic() + 30
        while Job.objects.get().touched_at < timezone.now() - SILENT_FOR and time.monotonic() < deadline:
            time.sleep(0.01)

    meanwhile.extend([sweep, wait_for_a_beat, fall_silent])
    job = finish(start())
    assert (job.state, job.attempts) == ("succeeded", 1)


def test_a_job_outlives_an_outage_of_the_broker(worker, start, finish):
    def refuse(*args, **kwargs):
        raise OperationalError("Connection refused")

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(celery_app(), "send_task", refuse)
        job = start()
    assert Job.objects.get().state == "waiting"
    fall_silent()
    sweep()
    assert finish(job).state == "succeeded"


def test_the_sweep_removes_old_files_only(start, finish):
    job = finish(start())
    old = default_storage.save(f"jobs/{timezone.now().date() - timedelta(15)}/file", ContentFile(b"x"))
    sweep()
    assert not default_storage.exists(old)
    assert job.result() == b"HELLO"
