import csv
import io

import pytest

from core.accounts.actors import OPERATOR
from exchange.exporting import make_export
from mdr.access import open_library
from mdr.content.parts import Key
from mdr.governance.uses import affected_by
from studies.answers.services import change_answers
from studies.design import planning
from studies.design.values import cdisc
from studies.sections.links import version_url
from studies.sections.locks import lock_section
from studies.services.editing import set_fact


@pytest.fixture
def send(designer, api, version):
    """With values it patches a section's answers, and with none it reads them."""
    client = api(designer)

    def request(section, values=None, **more):
        url = version_url(version, "api-answers", section)
        return (
            client.get(url)
            if values is None
            else client.patch(url, {"values": values, **more}, format="json")
        )

    return request


def test_answers_are_read_and_changed_and_reach_the_trial_summary(send, version):
    assert send("planning").json()["values"]["phase"] == "PHASE II TRIAL"
    answer = send("identification", {"keywords": ["HbA1c"], "rationale": None}).json()
    assert (answer["values"], answer["hash"]) == ({"keywords": ["HbA1c"]}, version.design().digest)
    files = make_export(actor=OPERATOR, version=version, format_name="trial-design", file_type="csv").files
    rows = csv.DictReader(io.StringIO(files["ts.csv"].decode("utf-8-sig")))
    assert [row["TSVAL"] for row in rows if row["TSPARMCD"] == "KEYWORD"] == ["HbA1c"]


def test_a_user_property_offers_those_who_hold_its_roles(send, member):
    member("owner"), member("nurse")
    choices = send("registry-record").json()["properties"]["record_keeper"]["choices"]
    assert [choice["value"] for choice in choices] == ["designer", "owner"]
    assert send("registry-record", {"record_keeper": "nurse"}).status_code == 400


def test_a_value_changed_since_it_was_read_is_a_clash(send):
    read = send("planning").json()["hash"]
    send("planning", {"stop_rules": "Never."})
    assert send("planning", {"has_substudy": False, "stop_rules": "Never."}, hash=read).status_code == 200
    refused = send("planning", {"stop_rules": "Soon."}, hash=read)
    (clash,) = refused.json()["clashes"]
    assert (refused.status_code, clash["mine"], clash["theirs"]) == (409, "Soon.", "Never.")


def test_bad_values_are_refused_and_nothing_is_stored(send, version):
    was = version.design().digest
    bad = [
        ("planning", {"stop_rules": "Fine.", "randomisation_quotient": 0.5}),
        ("planning", {"randomisation_quotient": "9" * 5000}),
        ("planning", {"blinding": {"a": [1]}}),
        ("planning", {"model": "COHORT"}),
        ("planning", {"stop_rules": "a\0"}),
        ("planning", {"substudy_details": "Hidden."}),
        ("planning", {"keywords": ["Another section's"]}),
        ("population", {"age": {"minimum_age": {"time_amount": "5"}}}),
        ("population", {"sex": [["F"]]}),
        ("submission", {"sdtm_version": "1.0"}),
        ("planning", []),
    ]
    for section, values in bad:
        assert send(section, values, hash=was).status_code == 400, values
    assert list(send(*bad[0]).json()["faults"]) == ["randomisation_quotient"]
    assert version.design().digest == was


def test_what_was_read_can_be_sent_back_whole(send, version):
    was = version.design().digest
    for section in ("planning", "population", "submission"):
        assert send(section, send(section).json()["values"]).json()["hash"] == was


def test_a_wrong_value_left_by_a_file_does_not_keep_others_from_being_saved(send, version):
    set_fact(actor=OPERATOR, version=version, fact=planning.MODEL, value=cdisc("C15208", "Cohort Study"))
    answer = send("planning", {"stop_rules": "Never."}).json()
    assert (answer["values"]["model"], answer["is_complete"]) == ("COHORT", False)


def test_a_change_removes_what_it_hides_in_any_section_but_a_locked_one(send, designer, version):
    send("data-sharing", {"shares_data": "yes", "sharing_period": "Five years"})
    assert send("data-sharing", {"shares_data": "no"}).json()["removed"] == ["sharing_period"]

    send("interventions", {"add_on": True})
    lock_section(actor=designer, version=version, section="interventions")
    observed = {"study_type": "OBSERVATIONAL", "model": "COHORT"}
    assert (
        "“Added to existing treatment”, but “Interventions” is locked"
        in send("planning", observed).json()["detail"]
    )
    version.locks.all().delete()
    assert send("planning", observed).json()["removed"] == ["intents", "subtypes", "blinding", "add_on"]
    assert version.design().fact(planning.BLINDING) is None


def test_a_hidden_value_from_a_file_is_set_apart_until_it_is_removed(send, client, version):
    set_fact(
        actor=OPERATOR,
        version=version,
        fact=planning.TIME_PERSPECTIVE,
        value=cdisc("C53312", "Retrospective"),
    )
    assert "time_perspective" not in send("planning", {"stop_rules": "Never."}).json()["values"]
    page = client.get(version_url(version, "study-page", "study-page")).text
    assert "Time perspective (Retrospective)" in page and "<dt>Time perspective" not in page
    client.post(version_url(version, "study-answers-remove-hidden", "planning"))
    assert version.design().fact(planning.TIME_PERSPECTIVE) is None


def test_the_library_knows_which_study_chose_an_item(designer, version):
    values = {"therapeutic_areas": ["cardiology"], "indication": "hypertension"}
    change_answers(actor=designer, version=version, section="planning", values=values)
    library = open_library(OPERATOR, version.study.organisation)
    assert str(version) in str(affected_by(library, [Key("indication", "hypertension")]))
