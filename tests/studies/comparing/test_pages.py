import csv
from decimal import Decimal

import pytest
from django.core.management import call_command
from django.core.management.base import CommandError

from core.accounts.actors import OPERATOR
from studies.design.population import PLANNED_ENROLMENT, Criterion, Inclusion
from studies.design.tree import Answers
from studies.design.values import Answer, Quantity
from studies.sections.links import version_url
from studies.services.editing import add_node, change_node, edit, set_fact
from studies.snapshots.taking import take_snapshot

FIRST = "1.0/First/rough"


@pytest.fixture
def edited(version):
    take_snapshot(actor=OPERATOR, version=version, name="First/rough")
    set_fact(actor=OPERATOR, version=version, fact=PLANNED_ENROLMENT, value=Quantity(value=Decimal(210)))
    consent = version.design().section(Inclusion).criteria[0]
    text = "=Has given <script>oral</script> informed consent."
    change_node(actor=OPERATOR, version=version, seen=consent, changes={"text": text})
    return version


def test_the_page_marks_words_and_keeps_text_as_text(client, member, edited):
    client.force_login(member("nurse"))
    page = client.get(version_url(edited, "study-compare")).content.decode()
    assert "<strong>Planned to enrol</strong>: 210, was 180" in page
    assert "<del>written</del>" in page and "<script>oral" not in page and "Export CSV" not in page


@pytest.mark.parametrize(("since", "status"), [("9.9", 404), ("1.0/None", 404), ("/", 400), ("²", 404)])
def test_an_unknown_side_is_refused(client, api, member, edited, since, status):
    client.force_login(user := member("nurse"))
    assert client.get(version_url(edited, "study-compare", since=since)).status_code == status
    assert api(user).get(version_url(edited, "api-changes", since=since)).status_code == status


def test_an_answer_is_told_in_the_section_that_asks_for_it(starter, api, member, version):
    take_snapshot(actor=OPERATOR, version=version, name="First")
    with edit(OPERATOR, version, "Answered") as draft:
        facts = {
            **draft.design.section(Answers).facts,
            "sharing_period": Answer(answer="A year", words="A year"),
        }
        draft.design = draft.design.with_sections(Answers(facts=facts))
    reply = api(member("doctor")).get(version_url(version, "api-changes", since="1.0/First")).json()
    (section,) = reply["sections"]
    assert (section["title"], section["changes"][0]["new"], reply["count"]) == (
        "Sharing of data",
        "A year",
        1,
    )


def test_the_export_has_a_row_for_each_change_and_only_its_header_for_none(edited, tmp_path):
    def rows(*arguments):
        call_command("export", "changes", "--out", tmp_path / "changes.csv", *arguments)
        return list(csv.reader((tmp_path / "changes.csv").read_text("utf-8-sig").splitlines()))

    header, enrolment, criterion = rows("--since", FIRST)
    assert header == ["section", "item", "change", "old", "new"]
    assert enrolment == ["Population", "Planned to enrol", "Changed", "180", "210"]
    assert criterion[2:4] == ["Text changed", "Has given written informed consent."]
    assert criterion[4].startswith("'=")
    assert rows("--since", "1.0") == rows("--since", FIRST, "--snapshot", "First/rough") == [header]


def test_an_export_needs_something_to_compare_with(version, tmp_path):
    with pytest.raises(CommandError, match="no earlier version or snapshot"):
        call_command("export", "changes", "--out", tmp_path / "changes.csv")
    with pytest.raises(CommandError, match="compares nothing"):
        call_command("export", "usdm", "--since", "1.0", "--out", tmp_path / "study.json")


@pytest.mark.parametrize(
    ("order", "name"),
    [
        ({"format": "changes", "since": FIRST}, "T2D-1-1.0-changes.csv"),
        ({"format": "usdm", "snapshot": "First/rough"}, "T2D-1-1.0-First_rough-usdm.json"),
    ],
)
def test_changes_and_snapshots_are_exported_as_jobs(api, member, edited, finish, order, name):
    job = finish(api(member("monitor")).post(version_url(edited, "api-exports"), order).json()["id"])
    assert job.summary == f"Wrote {name}."


def test_the_page_says_once_that_a_criterion_came_and_once_what_it_says(client, member, version):
    take_snapshot(actor=OPERATOR, version=version, name="First")
    criterion = Criterion(text="Can swallow.", number="9")
    add_node(actor=OPERATOR, version=version, parent=Inclusion(), field="criteria", node=criterion)
    client.force_login(member("nurse"))
    page = client.get(version_url(version, "study-compare")).content.decode()
    changes = page.partition('class="change-list"')[2].partition("</ul>")[0]
    assert "<strong>Inclusion criterion 9</strong>" in changes
    assert (changes.count("Can swallow."), changes.lower().count("added")) == (1, 1)
