from hypothesis import Phase, given, settings
from hypothesis import strategies as st

from studies.design.objectives import Endpoint, Objective, Objectives
from studies.store.editing import place_of, with_node, without_node
from studies.store.merging import merge

BASE = Objectives(
    facts={"one": "1", "two": "2"},
    objectives=[Objective(uid=o, endpoints=[Endpoint(uid=f"{o}{e}") for e in "12"]) for o in "abc"],
)
TEXTS = st.sampled_from(["x", "y", ""])
many = settings(max_examples=150, phases=[Phase.generate], deadline=None, database=None)


@st.composite
def edited(draw, who, start=BASE, most=4):
    tree = start
    for number in range(draw(st.integers(0, most))):
        nodes = list(tree.by_uid.values())
        verb = draw(st.sampled_from(["fact", "add", *(["set", "remove", "move"] if nodes else [])]))
        if verb == "fact":
            facts = {**tree.facts, draw(st.sampled_from(["one", "two", "three"])): draw(TEXTS)}
            tree = tree.replace(facts={key: fact for key, fact in facts.items() if fact})
        elif verb == "add":
            parent = draw(st.sampled_from([tree, *tree.objectives]))
            field, kind = ("objectives", Objective) if parent is tree else ("endpoints", Endpoint)
            tree = placed(tree, parent, field, kind(uid=f"{who}{number}"), draw(st.integers(0, 3)))
        elif verb == "set":
            field = draw(st.sampled_from(["text", "name"]))
            tree = with_node(tree, draw(st.sampled_from(nodes)).replace(**{field: draw(TEXTS)}))
        elif verb == "remove":
            tree = without_node(tree, draw(st.sampled_from(nodes)).uid)
        else:
            node = draw(st.sampled_from(nodes))
            tree = placed(tree, *place_of(tree, node.uid), node, draw(st.integers(0, 3)))
    return tree


def placed(tree, parent, field, node, position):
    siblings = [each for each in getattr(parent, field) if each.uid != node.uid]
    siblings.insert(position, node)
    parent = parent.replace(**{field: siblings})
    return parent if parent.uid == tree.uid else with_node(tree, parent)


def cells(tree):
    """All that a tree says but for order, flat."""
    fields = {
        (uid, name): getattr(node, name) for uid, node in tree.by_uid.items() for name in ("text", "name")
    }
    return fields | {("fact", key): fact for key, fact in tree.facts.items()}


def orders(tree, among):
    parents = [tree, *tree.objectives]
    return {
        p.uid: [child.uid for child in p.children() if child.uid in among] for p in parents if p.uid in among
    }


def objectives(uids):
    return Objectives(objectives=[Objective(uid=uid) for uid in uids])


def merged_order(*sides):
    merged, overlaps = merge(*map(objectives, sides))
    return "".join(each.uid for each in merged.objectives), [each.field for each in overlaps]


@many
@given(edited("m"), edited("t"))
def test_without_an_overlap_both_sides_changes_are_kept_and_nothing_else_changes(mine, theirs):
    merged, overlaps = merge(BASE, mine, theirs)
    base, my, their, got = map(cells, (BASE, mine, theirs, merged))
    clashing = [k for k in base | my | their if len({side.get(k) for side in (base, my, their)}) == 3]
    assert merged.size == len(merged.by_uid)
    assert bool(overlaps) >= bool(clashing)
    assert bool(overlaps) == bool(merge(BASE, theirs, mine)[1])
    if not overlaps:
        wanted = {k: (my if my.get(k) != base.get(k) else their).get(k) for k in base | my | their}
        assert got == {key: value for key, value in wanted.items() if value is not None}


@many
@given(edited("m"), edited("t"))
def test_nothing_that_they_changed_is_ever_lost(mine, theirs):
    base, their, got = map(cells, (BASE, theirs, merge(BASE, mine, theirs)[0]))
    assert all(got.get(key) == their.get(key) for key in base | their if their.get(key) != base.get(key))


@many
@given(edited("m"), edited("t"))
def test_without_an_overlap_the_side_that_reordered_a_list_has_its_way(mine, theirs):
    merged, overlaps = merge(BASE, mine, theirs)
    for side, other in ((mine, theirs), (theirs, mine)) if not overlaps else ():
        shared = {BASE.uid} | BASE.by_uid.keys() & mine.by_uid.keys() & theirs.by_uid.keys()
        kept = {BASE.uid} | side.by_uid.keys() & merged.by_uid.keys()
        for uid, order in orders(other, shared).items():
            if order == orders(BASE, shared)[uid]:
                assert orders(merged, kept)[uid] == orders(side, kept)[uid]


@many
@given(edited("m"))
def test_a_change_that_only_one_made_or_that_both_made_simply_stands(mine):
    assert merge(BASE, mine, BASE) == merge(BASE, BASE, mine) == merge(BASE, mine, mine) == (mine, [])


@many
@given(edited("m", most=1), st.data())
def test_an_edit_that_is_taken_back_can_be_made_again(mine, data):
    now = data.draw(edited("t", mine))
    undone, overlaps = merge(mine, BASE, now)
    if not overlaps and merge(BASE, mine, now) == (now, []):
        assert cells(merge(BASE, mine, undone)[0]) == cells(now)


def test_additions_keep_their_neighbours():
    assert merged_order("abc", "amnbc", "abtc") == ("amnbtc", [])
    assert merged_order("abc", "mabc", "cba") == ("mcba", [])
    assert merged_order("abc", "abmc", "ac") == ("amc", [])


def test_moves_of_different_nodes_are_both_kept_and_opposed_ones_overlap():
    assert merged_order("abcd", "bacd", "abdc") == ("badc", [])
    assert merged_order("abc", "bca", "bac") == ("bac", ["order of objectives"])


def test_a_move_of_what_they_removed_is_no_overlap():
    assert merged_order("abc", "bca", "bc") == ("bc", [])


def test_removing_what_they_changed_overlaps_and_keeps_it():
    theirs = with_node(BASE, BASE.by_uid["a1"].replace(text="x"))
    merged, (overlap,) = merge(BASE, without_node(BASE, "a"), theirs)
    assert (merged, overlap.field, overlap.mine, overlap.theirs.uid) == (theirs, "objectives", None, "a")


def test_a_fact_that_both_changed_overlaps_under_its_key():
    mine, theirs = BASE.replace(facts={"one": "m", "two": "m"}), BASE.replace(facts={"two": "2"})
    merged, (overlap,) = merge(BASE, mine, theirs)
    assert (merged.facts, overlap.field, overlap.mine, overlap.theirs) == ({"two": "m"}, "one", "m", None)
