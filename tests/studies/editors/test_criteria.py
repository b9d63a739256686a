import pytest

from core.accounts.actors import OPERATOR
from core.errors import Conflict
from eztrial.demo.diabetes import diabetes_design
from studies.authoring import authoring_of
from studies.design.codes import reworded_code
from studies.design.population import AGE, Criterion, Exclusion, Inclusion
from studies.design.tree import DesignTree
from studies.editors.criteria.services import add_library_criteria, renumber_criteria
from studies.models import Design, ProtocolVersion, State
from studies.sections.links import version_url
from studies.sections.locks import lock_section
from studies.sections.standing import standings
from studies.services.editing import change_node, set_fact
from studies.versions.amending import amend_version, change_purpose
from tests.exchange.trips import columns, datasets, read, usdm
from tests.exchange.usdm.objects import find
from tests.exchange.usdm.sample import sample
from tests.studies.editors.desk import faults
from tests.studies.parts.test_pages import sent_by
from tests.studies.sections.test_reach import older

INCLUSION = "section:inclusion"


def listed(desk):
    section = desk.design.section(Inclusion)
    return [(number, c.code, c.text) for number, c in zip(section.numbers(), section.criteria, strict=True)]


def follow(desk, major, minor):
    """Approve the desk's version, and go on to a later one with the same design."""
    old = desk.version
    ProtocolVersion.objects.filter(pk=old.pk).update(state=State.APPROVED)
    desk.version = old.protocol.versions.create(major=major, minor=minor, collection=old.collection)
    Design.objects.create(version=desk.version, name=Design.WORKING, root_id=old.design().digest)


@pytest.mark.parametrize(
    ("own", "numbers"),
    [
        (",,", "1,2,3"),
        ("07,08,", "07,08,09"),
        ("15,16b,,,17,", "15,16b,16.1,16.2,17,18"),
        (",1,A,", "0.1,1,A,2"),
        ("1,,3,", "1,2,3,4"),
    ],
)
def test_a_criterion_without_a_number_of_its_own_is_counted(own, numbers):
    section = Inclusion(criteria=[Criterion(number=number) for number in own.split(",")])
    assert section.numbers() == numbers.split(",")


@pytest.mark.parametrize(
    ("code", "new"),
    [("INCL03", "INCL03B"), ("EXCL16B", "EXCL16C"), ("OTHTRIAL", "OTHTRIAA"), ("INCL03Z", "INCL04")],
)
def test_a_reworded_criterion_gets_the_next_free_letter(code, new):
    assert reworded_code(Inclusion(), code, {code, "INCL03A"}) == new


def test_numbers_follow_the_order_and_codes_stay(desk):
    _, second, third = (desk.add(INCLUSION, "criteria", text=text) for text in "ABC")
    desk.move(third.uid, 0)
    desk.remove(second.uid)
    desk.add(INCLUSION, "criteria", text="D")
    assert listed(desk) == [("1", "INCL03", "C"), ("2", "INCL01", "A"), ("3", "INCL04", "D")]
    assert columns(datasets(read(usdm(desk.design)).design)["TI"], "IETESTCD") == [
        "INCL03",
        "INCL01",
        "INCL04",
    ]
    assert "Match the codes to the numbers" in desk.page("participants-page")
    desk.client.post(version_url(desk.version, "study-criteria-renumber", "inclusion"), {"codes": "1"})
    assert listed(desk) == [("1", "INCL01", "C"), ("2", "INCL02", "A"), ("3", "INCL03", "D")]


def test_own_numbers_stay_until_the_criteria_are_renumbered(open_desk):
    desk = open_desk(read(sample()).design)
    desk.move("asthma", 0)
    assert "numbered out of order: 1 follows 2" in desk.page("participants-page")
    desk.client.post(version_url(desk.version, "study-criteria-renumber", "inclusion"))
    assert [row[:2] for row in listed(desk)] == [("1", "INCL02"), ("2", "INCL01")]
    assert find(usdm(desk.design), "asthma")["identifier"] == "1"


def test_a_number_or_a_code_is_given_once(open_desk):
    desk = open_desk(read(sample()).design)
    url = desk.edit_url("age")
    assert "Another criterion has this number" in desk.refusal(url, number="2")
    assert "Another criterion has this code" in desk.refusal(url, code="excl01")
    assert "no digit first" in desk.refusal(url, code="1ST")


def test_in_an_amendment_new_words_get_a_new_code_and_no_code_is_used_again(desk):
    first, second = (desk.add(INCLUSION, "criteria", text=text) for text in ("Is 18 or over.", "Consents."))
    assert desk.edit(first.uid, text="Is over 18.").code == "INCL01"
    follow(desk, 2, 0)
    assert desk.edit(first.uid, text="Is over 21.").code == "INCL01A"
    assert desk.edit(first.uid, text="Is over 20.").code == "INCL01A"
    assert desk.edit(first.uid, text="Is over 18.").code == "INCL01"
    desk.remove(second.uid)
    assert desk.add(INCLUSION, "criteria", text="Fasts.").code == "INCL03"
    with pytest.raises(Conflict, match="keep their codes"):
        renumber_criteria(actor=OPERATOR, version=desk.version, kind=Inclusion, with_codes=True)

    change_node(
        actor=OPERATOR, version=desk.version, seen=desk.design.by_uid[first.uid], changes={"text": "X"}
    )
    (finding,) = standings(authoring_of(desk.version))["inclusion"].findings
    assert (finding.uid, finding.blocks) == (first.uid, True) and "INCL01 has other words" in finding.text


def blockers(desk):
    return [finding.text for finding in standings(authoring_of(desk.version))["inclusion"].blockers]


def recode(desk):
    assert "Give a new code" in desk.page("participants-page")
    desk.client.post(version_url(desk.version, "study-criteria-recode", "inclusion"))
    assert blockers(desk) == [] and "Give a new code" not in desk.page("participants-page")


def test_new_words_by_a_quoted_value_need_a_new_code(open_desk):
    desk = open_desk(read(sample()).design)
    follow(desk, 2, 0)
    set_fact(actor=OPERATOR, version=desk.version, fact=AGE, value=older(desk.design, 21))
    assert len(blockers(desk)) == 1
    recode(desk)
    assert columns(datasets(desk.design)["TI"], "IETESTCD", "IETEST")[0] == (
        "INCL01A",
        "Is at least 21 years old",
    )


def test_an_open_form_does_not_write_back_a_quoted_value_that_has_changed(open_desk):
    desk = open_desk(read(sample()).design)
    url = version_url(desk.version, "study-part-edit", uid="age")
    opened = desk.client.get(url)
    set_fact(actor=OPERATOR, version=desk.version, fact=AGE, value=older(desk.design, 21))
    assert desk.client.post(url, sent_by(opened, subcategory="Major")).status_code == 302
    (row, *_) = columns(datasets(desk.design)["TI"], "IESCAT", "IETEST")
    assert row == ("Major", "Is at least 21 years old")


def test_an_approved_code_is_not_typed_for_other_words(desk):
    desk.add(INCLUSION, "criteria", text="Is adult.")
    second = desk.add(INCLUSION, "criteria", text="Consents.")
    follow(desk, 2, 0)
    desk.remove(second.uid)
    assert "for other words" in desk.refusal(
        desk.add_url(INCLUSION, "criteria"), text="Fasts.", code="incl02"
    )
    assert desk.add(INCLUSION, "criteria", text="Consents.", code="INCL02").code == "INCL02"
    assert blockers(desk) == []


def test_a_correction_that_becomes_an_amendment_gets_a_new_code_when_its_form_is_saved(desk):
    criterion = desk.add(INCLUSION, "criteria", text="Is over 18.")
    ProtocolVersion.objects.update(state=State.APPROVED)
    desk.version = amend_version(actor=OPERATOR, version=desk.version, kind="minor", reason="Typo")
    desk.edit(criterion.uid, text="Is over 81.")
    assert blockers(desk) == []
    desk.version = change_purpose(actor=OPERATOR, version=desk.version, kind="amendment", reason="No typo")
    assert len(blockers(desk)) == 1
    assert desk.edit(criterion.uid).code == "INCL01A" and blockers(desk) == []


def test_a_counted_code_that_slipped_goes_back_to_the_approved_one(open_desk):
    criteria = [Criterion(uid=text, text=text) for text in "AB"]
    desk = open_desk(DesignTree().with_sections(Inclusion(criteria=criteria)))
    follow(desk, 2, 0)
    desk.remove("A")
    recode(desk)
    assert listed(desk) == [("1", "INCL02", "B")]


def test_a_minor_version_gives_no_criterion_anothers_code(desk):
    first, second = (desk.add(INCLUSION, "criteria", text=text) for text in "AB")
    follow(desk, 1, 1)
    desk.edit(first.uid, code="FIRST")
    assert "for other words" in desk.refusal(desk.edit_url(second.uid), code="INCL01")


def test_a_correction_keeps_its_code(desk):
    criterion = desk.add(INCLUSION, "criteria", text="Concents.")
    follow(desk, 1, 1)
    assert desk.edit(criterion.uid, text="Consents.").code == "INCL01"


def test_several_are_taken_from_the_library_with_their_source(desk):
    url = version_url(desk.version, "study-criteria-library", "inclusion")
    desk.add(INCLUSION, "criteria", text="Is grown up.", code="ADULT")
    assert "at least one" in desk.refusal(url)
    assert "no inclusion criterion “pregnancy”" in desk.refusal(url, criteria=["adult", "pregnancy"])
    assert faults(desk.send(url, criteria=["informed-consent", "adult"])) == []
    _, consent, adult = desk.design.section(Inclusion).criteria
    assert (consent.code, adult.code) == ("CONSENT", "INCL03")
    assert (adult.source.identifier, adult.source.version, len(adult.source.content_hash)) == ("adult", 1, 64)
    assert adult.text == "Is at least 18 years old on the day of consent."
    assert "already has “Adult”" in desk.refusal(url, criteria=["contraception", "adult"])
    desk.edit(adult.uid, text="Is at least 21 years old.")
    assert "Library, reworded" in desk.page("participants-page")


def test_those_that_suit_the_study_come_first(open_desk, api, django_user_model):
    desk = open_desk(diabetes_design())
    rest = api(django_user_model.objects.get(username="designer"))
    url = version_url(desk.version, "api-criteria-library", "exclusion")
    offered = rest.get(url).data
    suits = [offer["suits"] for offer in offered]
    assert suits == sorted(suits, reverse=True) and not all(suits)
    library = authoring_of(desk.version).catalogue
    first = next(
        library.find(key) for key in library if tuple(key) == ("criterion", offered[0]["identifier"])
    )
    assert "type-2-diabetes" in first.indications
    assert rest.post(url, {"criteria": ["pregnancy"]}, format="json").data[0]["code"] == "PREG"
    for wrong in ({"criteria": "pregnancy"}, {"criteria": ["\x00"]}, {"criteria": []}, []):
        assert rest.post(url, wrong, format="json").status_code == 400
    assert rest.get(version_url(desk.version, "api-criteria-library", "arms")).status_code == 404


def test_a_locked_section_takes_none_from_the_library(open_desk):
    desk = open_desk(DesignTree().with_sections(Exclusion(criteria=[Criterion(text="Smokes.", number="4")])))
    lock_section(actor=OPERATOR, version=desk.version, section="exclusion")
    with pytest.raises(Conflict, match="is locked"):
        add_library_criteria(actor=OPERATOR, version=desk.version, kind=Exclusion, identifiers=["pregnancy"])
    with pytest.raises(Conflict, match="is locked"):
        renumber_criteria(actor=OPERATOR, version=desk.version, kind=Exclusion)
