import pytest

from core.accounts.actors import OPERATOR
from core.audit import chains
from core.audit.trail import Change, Tag, record


@pytest.fixture
def readers(make_user, monkeypatch):
    """Users who read the chain "ward", which holds one entry with a name and a treatment."""
    sees = {"blinded": [], "nurse": [Tag.IDENTITY], "pharmacist": [Tag.TREATMENT]}

    def source(actor):
        if str(actor) in sees:
            yield chains.Chain("ward", "Ward 7", frozenset(sees[str(actor)]))

    monkeypatch.setattr(chains, "_sources", [source])
    changes = [
        Change("Family name", "Okafor", "Okonkwo", Tag.IDENTITY),
        Change("Arm", "", "Placebo", Tag.TREATMENT),
        Change("Weight", "71", "=17+Ünit"),
    ]
    record(actor=OPERATOR, action="Changed a patient", subject="Case 12", chain="ward", changes=changes)
    return {name: make_user(name) for name in [*sees, "stranger"]}
