import pytest
from django.db import connection

from core.verification import faults
from mdr.models import Collection
from studies.models import Design, ProtocolVersion, Review, State
from studies.services.starting import titled
from studies.store import storage


def test_an_approved_version_without_a_signature_is_found(version):
    ProtocolVersion.objects.update(state=State.APPROVED)
    assert list(faults()) == ["T2D-1 version 1.0 is approved, and has no signature."]


def test_a_signature_removed_with_its_review_is_found(approved):
    Review.objects.all().delete()
    with connection.cursor() as cursor:
        cursor.execute("DELETE FROM core_signature")
    assert list(faults()) == [
        "The signature of Ada Approver (approver) on T2D-1 version 1.0 was removed.",
        "T2D-1 version 1.0 is approved, and has no signature.",
    ]


def test_another_design_under_the_signature_is_found(approved):
    Design.objects.update(root=storage.save(titled("Another")))
    assert "T2D-1 version 1.0: the design hash is not the one that was signed." in faults()


def test_another_collection_under_the_signature_is_found(approved, starter):
    ProtocolVersion.objects.update(collection=Collection.objects.get())
    assert "T2D-1 version 1.0: the standards collection id is not the one that was signed." in faults()


@pytest.mark.parametrize(
    ("tampering", "fault"),
    [
        ({"state": State.IN_PROGRESS}, "T2D-1 version 1.0 was signed, and is no longer approved."),
        ({"major": 3}, "The signature on T2D-1 version 3.0 was made for T2D-1 version 1.0."),
        ({"reason": "X"}, "T2D-1 version 1.0: the reason for the version is not the one that was signed."),
    ],
)
def test_a_signed_version_that_was_altered_is_found(approved, tampering, fault):
    ProtocolVersion.objects.update(**tampering)
    assert fault in faults()
