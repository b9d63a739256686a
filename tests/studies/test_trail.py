import csv
import io

import pytest

from core.accounts.actors import OPERATOR
from core.models import Job
from studies.roles import Role
from studies.services.starting import start_study, titled
from studies.services.team import give_role, take_role


@pytest.fixture
def monitor(client, member):
    user = member("monitor")
    client.force_login(user)
    return user


@pytest.fixture
def history(version):
    return f"/studies/{version.study.pk}/history/"


def actions(page):
    return [entry.action for entry, _ in page.context["rows"]]


def test_the_history_is_the_studys_own_chain_newest_first(client, monitor, history, organisation):
    other = start_study(actor=OPERATOR, number="OTHER", organisation=organisation, design=titled("")).study
    give_role(actor=OPERATOR, study=other, user=monitor, role=Role.MONITOR)
    for query in [{}, {"chain": other.chain}, {"chain": "system"}]:
        page = client.get(history, query)
        assert actions(page) == ["Gave a role", "Started the study"] and "OTHER" not in page.text
    assert actions(client.get(history, {"action": "started"})) == ["Started the study"]


def test_a_hash_is_in_the_page_whole(client, monitor, history, version):
    assert f">{version.design().digest}</code>" in client.get(history).text


def test_the_history_is_exported_as_filtered_and_says_so(client, monitor, history, finish):
    client.post(f"{history}?action=role", {"file_type": "csv"})
    job = finish(Job.objects.get(kind="audit-export"))
    (row,) = csv.DictReader(io.StringIO(job.result().decode("utf-8-sig")))
    assert [row[name] for name in ("number", "who", "subject", "new")] == [
        "2",
        "Server operator",
        "monitor",
        "Monitor",
    ]
    assert actions(client.get(history))[0] == "Exported the audit trail"


def test_an_exported_history_is_hidden_from_who_may_no_longer_read_it(
    client, monitor, history, version, finish
):
    address = client.post(history, {"file_type": "csv"}).url
    finish(Job.objects.get(kind="audit-export"))
    assert client.get(f"{address}download/").status_code == 200
    held = version.study.roles.get()
    give_role(actor=OPERATOR, study=version.study, user=monitor, role=Role.SPONSOR)
    take_role(actor=OPERATOR, held=held)
    assert client.get(f"{address}download/").status_code == 404
