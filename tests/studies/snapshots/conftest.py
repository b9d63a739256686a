import pytest

from studies.services.editing import change_node


@pytest.fixture
def ann(member):
    return member("designer", "ann")


@pytest.fixture
def bob(member):
    return member("designer", "bob")


@pytest.fixture
def change(version):
    def changed(actor, node, **changes):
        seen = version.design().by_uid[getattr(node, "uid", node)]
        return change_node(actor=actor, version=version, seen=seen, changes=changes)

    return changed
