import json

import pytest

from exchange.usdm.answers import with_answers
from exchange.usdm.remainder import has_unread_answers, without_original
from exchange.usdm.writer import usdm_document
from mdr.content.parts import Key
from mdr.properties.choices import Choice, Listing, Sources
from studies.answers.facts import with_values
from studies.design.tree import Answers, DesignTree
from tests.exchange.trips import has, read
from tests.exchange.usdm.objects import thing
from tests.mdr.items import starter_catalogue
from tests.mdr.properties.parts import group, prop


@pytest.fixture(scope="module")
def catalogue():
    own = {"kit": prop("outside-list", outside_list="Kits"), "more": group("kit")}
    own["more-page"] = group(level="page", groups=["more"])
    return starter_catalogue().with_changes({Key(each.kind, key): each for key, each in own.items()})


def loaded(document, catalogue, *answers):
    texts = [each if isinstance(each, str) else json.dumps(each) for each in answers]
    document["study"]["versions"][0].setdefault("extensionAttributes", []).extend(
        thing("ExtensionAttribute", f"answer-{n}", url="urn:eztrial:answer", valueString=text)
        for n, text in enumerate(texts)
    )
    warnings = []
    return with_answers(read(document).design, catalogue, DesignTree(), warnings.append), warnings


def written(design, catalogue, warnings):
    return usdm_document(design, number="S-1", version="1.0", warn=warnings.append, catalogue=catalogue)


def test_the_words_come_from_the_value_and_not_from_the_file(document, catalogue):
    lying = {"property": "add_on", "value": False, "words": "Yes", "question": "Is it safe?"}
    design, warnings = loaded(document, catalogue, lying, {"property": "add_on", "value": True})
    answer = design.facts["add_on"]
    assert (answer.answer, answer.words) == (False, "No") and "safe" not in answer.question
    assert has(warnings, "has answered it already")


@pytest.mark.parametrize(
    "answer",
    [
        "{",
        "[]",
        pytest.param('{"property": "keywords", "value": ' + "[" * 5000 + "]" * 5000 + "}", id="deep"),
        '{"property": "stop_rules", "value": "\\ud800"}',
        '{"property": "randomisation_quotient", "value": NaN}',
        {"property": 7, "value": "x"},
        {"property": "unheard_of", "value": "x"},
        {"property": "phase", "value": "PHASE I TRIAL"},
        {"property": "city", "value": "Leeds"},
        {"property": "stop_rules", "value": {"a": "b"}},
        {"property": "stop_rules", "value": "a\0b"},
        {"property": "keywords", "value": [["a"]]},
        {"property": "randomisation_quotient", "value": "1e999"},
        {"property": "participant_type", "value": "ROBOTS"},
        {"property": "study_start", "value": {"when": "2025"}},
        {"property": "study_links", "value": ["javascript:alert(1)"]},
        {"property": "record_keeper", "value": "admin"},
        {"property": "registry_account", "value": "Theirs"},
        {"property": "kit", "value": "K1", "entries": [["Kits", "K1", "a\0b"]]},
    ],
)
def test_an_answer_that_does_not_fit_is_kept_unread(document, catalogue, answer):
    design, warnings = loaded(document, catalogue, answer)
    assert not design.section(Answers).facts and has(warnings, "kept for the USDM export only")
    assert has_unread_answers(design) and not has_unread_answers(without_original(design))


def test_a_new_answer_takes_the_place_of_an_unread_one(document, catalogue):
    design, _ = loaded(document, catalogue, {"property": "add_on", "value": "perhaps"})
    exported = written(with_values(catalogue, design, {"add_on": True}), catalogue, [])
    assert "perhaps" not in str(exported)


def test_accounts_stay_and_outside_entries_travel(document, catalogue):
    sources = Sources({"owner": [Choice("ada7", "Ada")]}, {"Kits": Listing((Choice("K1", "Blue kit"),))})
    investigator = {"investigator_account": "ada-prs", "investigator_title": "Dr", "affiliation": "Leeds"}
    values = {"record_keeper": "ada7", "responsible_investigator": investigator, "kit": "K1"}
    warnings = []
    exported = written(with_values(catalogue, read(document).design, values, sources), catalogue, warnings)
    assert "ada7" not in str(exported) and "ada-prs" not in str(exported) and len(warnings) == 2
    facts = loaded(exported, catalogue)[0].section(Answers).facts
    assert {key: str(fact) for key, fact in facts.items()} == {"kit": "Blue kit"}
