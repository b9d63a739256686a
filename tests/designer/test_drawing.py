from itertools import combinations
from xml.etree import ElementTree

from hypothesis import example, given, settings
from hypothesis import strategies as st

from designer.design import Arm, Arms, Element, Epoch
from designer.drawing import Placement, drawn, placements_of
from designer.layout import lay_out
from designer.schematic import schematic_svg
from studies.design.checks import finding_texts
from studies.design.tree import DesignTree

EPOCHS, ELEMENTS = "123", "ABC"
BARE = Arms(
    epochs=[Epoch(uid=uid, name=f"Period {uid}") for uid in EPOCHS],
    elements=[Element(uid=uid, name=f"Drug {uid}") for uid in ELEMENTS],
)
CELL = st.lists(st.sampled_from(ELEMENTS), min_size=1, max_size=2).map("".join)
ARMS = st.lists(st.lists(CELL, min_size=3, max_size=3).map(" ".join), min_size=1, max_size=6)


def placed(path):
    """ "A BC" is A in the first epoch, and then B and C in the second."""
    return [Placement(epoch, e) for epoch, cell in zip(EPOCHS, path.split(), strict=False) for e in cell]


def section_of(*paths):
    return drawn(BARE, [(Arm(name=path), placed(path)) for path in paths])


def every_path(section):
    """By brute force, from each step that no arrow reaches to each end."""

    def onward(path):
        targets = [arrow.target for arrow in section.arrows if arrow.source == path[-1]]
        ends = not targets or section.by_uid[path[-1]].is_also_end
        return [whole for target in targets for whole in onward((*path, target))] + [path] * ends

    reached = {arrow.target for arrow in section.arrows}
    return {path for step in section.steps if step.uid not in reached for path in onward((step.uid,))}


@given(ARMS)
@example(["A A", "A AB"])
@example(["AB C", "B C"])
def test_the_paths_of_a_drawing_are_exactly_its_arms(paths):
    section = section_of(*paths)
    assert [placements_of(section, arm) for arm in section.arms] == [placed(path) for path in paths]
    assert every_path(section) == {arm.path for arm in section.arms}


def test_parallel_arms_share_their_beginning_and_their_end():
    assert [step.element for step in section_of("A B A", "A C A").steps] == ["A", "B", "A", "C"]


def test_a_crossover_does_not_join_at_its_washout():
    assert len(section_of("A C B", "B C A").steps) == 6


def test_a_branch_with_no_rule_is_a_finding():
    found = finding_texts(DesignTree().with_sections(section_of("A B", "A C")))
    assert "The arms split after element “Drug A”, and no rule says who goes which way." in found


@settings(deadline=None)
@given(ARMS)
def test_no_box_covers_another_and_no_arrow_runs_through_one(paths):
    schematic = lay_out(section_of(*paths))
    for one, other in combinations(schematic.steps, 2):
        beside = one.x + one.width <= other.x or other.x + other.width <= one.x
        assert beside or one.y + one.height <= other.y or other.y + other.height <= one.y
    for box in schematic.steps:
        assert box.x + box.width <= schematic.width and box.y + box.height <= schematic.height
        for link in schematic.links:
            is_level = box.y <= link.y <= box.y + box.height
            assert not (is_level and link.start < box.x + box.width and box.x < link.end)


def test_the_picture_holds_every_letter_of_a_long_name_as_text():
    name = "Pneumonoultramicroscopicsilicovolcanoconiosis <script>alert(1)</script> & 治療期間"
    section = section_of("A")
    section = section.replace(elements=[section.elements[0].replace(name=name)])
    svg = ElementTree.fromstring(schematic_svg(section))
    assert name.replace(" ", "") in "".join("".join(svg.itertext()).split())
    assert not [element for element in svg.iter() if element.tag.endswith("script")]
