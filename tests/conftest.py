import time
from functools import cache

import pytest
from django.db import connection
from rest_framework.test import APIClient

from core.accounts.actors import OPERATOR
from core.accounts.services import create_organisation, create_token, create_user, default_organisation
from core.jobs.dispatch import celery_app
from core.jobs.running import run_job
from core.jobs.worker import working
from core.models import Job
from exchange.library.starter import install_starter_library, starter_items
from eztrial.demo.diabetes import diabetes_design
from mdr.access import open_library
from studies.roles import Role
from studies.services.starting import start_study
from studies.services.team import give_role

PASSWORD = "seven green herons wading"
starter_read_once = cache(starter_items)


@pytest.fixture
def organisation(db):
    return default_organisation()


@pytest.fixture
def make_user(organisation):
    def make(username, **fields):
        fields = {"password": PASSWORD, "organisations": [organisation], **fields}
        return create_user(actor=OPERATOR, username=username, **fields)

    return make


@pytest.fixture
def administrator(make_user):
    return make_user("administrator", is_administrator=True)


@pytest.fixture
def api(db):
    """api(user) is a client that sends that user's token; api() sends none."""

    def client_of(user=None):
        client = APIClient()
        if user:
            _, secret = create_token(actor=OPERATOR, user=user, name="Test")
            client.credentials(HTTP_AUTHORIZATION=f"Token {secret}")
        return client

    return client_of


@pytest.fixture
def worker(transactional_db, settings):
    """A real Celery worker: on memory://, or on this run's own queue where REDIS_URL is set."""
    with working():
        yield
    with celery_app().connection_for_write() as broker:
        queue = celery_app().amqp.queues[settings.JOB_QUEUE].bind(broker.default_channel)
        queue.declare()
        queue.delete()


def finish(job):
    """Wait for a job, given as itself or its id, and return it as it ended."""
    job_id = getattr(job, "pk", job)
    if connection.in_atomic_block:
        # A test that never commits never sends its jobs.
        run_job(job_id)
    deadline = time.monotonic() + 60
    while not (job := Job.objects.get(pk=job_id)).is_finished:
        assert time.monotonic() < deadline, f"The job is still {job.state}."
        time.sleep(0.02)
    return job


@pytest.fixture(name="finish")
def finish_fixture(db):
    return finish


@pytest.fixture
def version(organisation):
    """Version 1.0 of a study that has the demo's design, and nobody in its team."""
    return start_study(actor=OPERATOR, number="T2D-1", organisation=organisation, design=diabetes_design())


@pytest.fixture
def starter(db, monkeypatch):
    """The starter library and its collection. Ask for it before `version`, which then stands on it."""
    monkeypatch.setattr("exchange.library.starter.starter_items", starter_read_once)
    install_starter_library()


@pytest.fixture
def member(make_user, version):
    """member("designer") is a user of that name, with that role in the study of `version`."""

    def make(role, username=None):
        user = make_user(username or role)
        give_role(actor=OPERATOR, study=version.study, user=user, role=Role(role))
        return user

    return make


@pytest.fixture
def library(make_user, organisation):
    """The enterprise's library, empty, as the curator Ada sees it."""
    return open_library(make_user("ada", is_curator=True), organisation)


@pytest.fixture
def reviewer(make_user, organisation):
    """The same library, as a second curator sees it."""
    return open_library(make_user("ben", is_curator=True), organisation)


@pytest.fixture
def sponsor(make_user):
    """sponsor("acme") is a new sponsor's library, as its curator of that name sees it."""

    def make(name):
        organisation = create_organisation(actor=OPERATOR, name=name.title())
        return open_library(make_user(name, is_curator=True, organisations=[organisation]), organisation)

    return make
