import pytest

from core.errors import BadFile
from mdr.content.parts import Key
from mdr.governance.review import catalogue_faults
from mdr.properties.outline import outline, unplaced_sections
from tests.mdr.items import code_list, released
from tests.mdr.properties.parts import TIMEPOINT, catalogue_of, clause, coded, group, prop, when

OTHERS = {
    "colour": coded("red", "blue", name="Colour"),
    "size": prop("integer", "Size", bounds={"highest": "9"}),
    "tags": coded("a", "b", name="Tags", many=True),
    "follower": prop(name="Follower", editable_when=when("it")),
    **TIMEPOINT,
}
RED_AND_BLUE = {"clauses": [clause("colour", "red"), clause("colour", "blue")]}


def faults_of(content):
    return catalogue_of(it=content, **OTHERS).faults_of(Key("property", "it"))


@pytest.mark.parametrize(
    ("content", "fault"),
    [
        (prop(shown_when=when("colour", "green")), "“Colour” never has the value “green”."),
        (prop(required_when=when("size", "10")), "“Size” never has the value “10”."),
        (prop(shown_when=RED_AND_BLUE), "The clauses on “Colour” cannot all be true."),
        (prop(shown_when=when("follower")), "cannot be settled: Answer → Follower → Answer."),
        (prop(shown_when=when("it")), "cannot be settled: Answer → Answer."),
        (coded("x", depends_on="size"), "“Size”, which is not coded."),
        (coded("x", depends_on="colour"), "no term says what it is offered under."),
        (coded({"value": "x", "parents": ["green"]}, depends_on="colour"), "which “Colour” never has."),
        (prop("coded", item_kind="indication", depends_on="colour"), "can refer to an answer to “Colour”."),
        (prop("coded", item_kind="planet"), "There is no kind of item “planet”."),
        (prop("coded", item_kind="indication", default=["flu"]), "“flu” is not one of the choices."),
        (prop(required=True, read_only=True), "so it needs a default."),
        (prop("integer", default=["5"], bounds={"lowest": "6"}), "This must be at least 6."),
        (prop("compound", parts=["unit", "number"], default=["Week"]), "Number: This is needed too."),
        (prop("compound", parts=["unit", "tags"]), "while it has “May have several values” set."),
        (prop("compound", parts=["unit", "number"], reads_as="range"), "must be of one type."),
        (prop("compound", parts=["unit", "it"]), "It leads back to itself: Answer → Answer."),
        (prop(ctgov_fields=["colour"]), "ClinicalTrials.gov has no field “colour”."),
    ],
)
def test_a_property_that_cannot_work_has_a_fault(content, fault):
    (found,) = faults_of(content)
    assert found.endswith(fault)


@pytest.mark.parametrize(
    "content",
    [
        prop(required_when=when("follower")),
        prop(shown_when=RED_AND_BLUE | {"match": "any"}),
        prop(shown_when={"clauses": [clause("tags", "a"), clause("tags", "b")]}),
        prop("outside-list", outside_list="Products", default=["P-1"]),
    ],
)
def test_what_can_work_has_none(content):
    assert faults_of(content) == []


@pytest.mark.parametrize(
    ("groups", "fault"),
    [
        (
            {"s": group("a", groups=["g"]), "g": group("a", level="group")},
            "“Answer” is in it more than once.",
        ),
        ({"s": group("a"), "t": group("a", name="Other")}, "more than one section: “Details”, “Other”."),
        (
            {"s": group(groups=["t"]), "t": group(built_in="arms")},
            "holds groups, and “Details” is a section.",
        ),
        ({"p": group(level="page", groups=["g"]), "g": group("a", level="group")}, "A page holds sections"),
        ({"s": group(built_in="arms"), "t": group(built_in="arms")}, "More than one section stands for"),
        ({"arms": group("a")}, "Its identifier is the key of a built-in section"),
        (
            {"s": group("a"), "p": group(level="page", groups=["s"]), "q": group(level="page", groups=["s"])},
            "is on more than one page",
        ),
    ],
)
def test_groups_that_cannot_work_have_a_fault(groups, fault):
    found = [each.text for each in catalogue_faults(catalogue_of(a=prop(), **groups))]
    assert found
    assert all(fault in text for text in found)


def test_a_term_cannot_be_dropped_while_a_condition_needs_it(library):
    grade = prop("coded", "Grade", choices={"code_list": "grades"})
    released(
        library, grades=code_list("mild", "severe"), grade=grade, why=prop(shown_when=when("grade", "severe"))
    )
    with pytest.raises(BadFile, match="“Grade” never has the value “severe”"):
        released(library, grades=code_list("mild"))


def test_the_outline_orders_pages_by_position_and_the_rest_as_listed():
    catalogue = catalogue_of(
        late=group(name="A", level="page", position=20, groups=["own"]),
        early=group(name="Z", level="page", position=3, groups=["paths"]),
        paths=group(built_in="arms"),
        own=group("c", groups=["inner"]),
        inner=group("b", "a", level="group"),
        spare=group("d"),
        **{key: prop() for key in "abcd"},
    )
    early, late = outline(catalogue)
    assert [section.key for page in (early, late) for section in page.branches] == ["arms", "own"]
    assert late.property_keys == ["c", "b", "a"]
    assert [section.identifier for section in unplaced_sections(catalogue)] == ["spare"]


@pytest.mark.parametrize("retyped", [prop("integer"), prop(many=True)])
def test_a_released_property_keeps_its_type(library, retyped):
    released(library, answer=prop())
    released(library, answer=prop(name="Renamed"))
    with pytest.raises(BadFile, match="keeps its type"):
        released(library, answer=retyped)
