import hashlib
import hmac
import io
from concurrent.futures import ThreadPoolExecutor
from datetime import UTC, datetime

import pytest
from django.core.management import CommandError, call_command
from django.db import connection, transaction

from core import verification
from core.accounts.actors import OPERATOR
from core.audit.checking import trail_faults
from core.audit.models import AppendOnlyError, AuditEntry, ChainHead
from core.audit.seals import entry_seal
from core.audit.trail import Change, record


def add(chain="ward", **details):
    details = {"changes": [Change("Dose", "5", "10")], "reason": "Typo", **details}
    return record(actor=OPERATOR, action="Changed", subject="Case 1", chain=chain, **details)


def sql(statement, *values):
    with connection.cursor() as cursor:
        cursor.execute(statement, values)


def verify(*arguments):
    output = io.StringIO()
    call_command("verify", *arguments, stdout=output)
    return output.getvalue()


@pytest.fixture
def entries(db):
    return [add() for _ in range(4)]


def test_each_chain_counts_from_one(entries):
    assert [entry.number for entry in entries] == [1, 2, 3, 4]
    assert add("other").number == 1
    assert list(trail_faults()) == []


def test_the_seal_keeps_its_stored_layout(settings):
    settings.AUDIT_KEY = "key"
    at = datetime(2025, 1, 2, 3, 4, 5, tzinfo=UTC)
    entry = AuditEntry(chain="c", number=2, at=at, actor="A", action="B", subject="é", searchable="s")
    message = b'["entry","p","c",2,"2025-01-02T03:04:05.000000+00:00",null,"A","B","\\u00e9",[],"","s"]'
    assert entry_seal(entry, "p") == hmac.new(b"key", message, hashlib.sha256).hexdigest()


def test_entries_cannot_be_changed_or_removed(entries):
    entry, everything = entries[0], AuditEntry.objects.all()
    for attempt in [entry.save, entry.delete, everything.delete, lambda: everything.update(reason="")]:
        with pytest.raises(AppendOnlyError):
            attempt()


@pytest.mark.parametrize(
    ("column", "value"),
    [
        ("actor", "Someone else"),
        ("action", "Read"),
        ("subject", "Case 2"),
        ("changes", "[]"),
        ("reason", ""),
        ("searchable", ""),
        ("at", "2001-01-01 00:00:00"),
        ("seal", "0" * 64),
    ],
)
def test_the_first_altered_entry_is_named(entries, column, value):
    sql(f"UPDATE core_auditentry SET {column} = %s WHERE chain = 'ward' AND number IN (2, 3)", value)
    with pytest.raises(CommandError, match="Audit chain ward: entry 2 was altered"):
        verify()


@pytest.mark.parametrize("number", [1, 3, 4])
def test_a_removed_entry_is_named_even_after_more_are_added(entries, number):
    sql("DELETE FROM core_auditentry WHERE chain = 'ward' AND number = %s", number)
    for _ in range(2):
        assert list(trail_faults()) == [f"Audit chain ward: entry {number} was removed."]
        add()


@pytest.mark.parametrize("cover_up", ["rewind", "remove"])
def test_a_cut_tail_is_not_hidden_by_tampering_with_the_head(entries, cover_up):
    sql("DELETE FROM core_auditentry WHERE chain = 'ward' AND number > 2")
    head = ChainHead.objects.filter(chain="ward")
    if cover_up == "rewind":
        head.update(number=2, last_seal=entries[1].seal)
    else:
        head.delete()
    for _ in range(3):
        (fault,) = trail_faults()
        assert "tampered" in fault and "entry 3" in fault
        add()


@pytest.mark.parametrize("chain", ["ward", "system"])
def test_a_whole_chain_cannot_vanish(entries, chain):
    sql("DELETE FROM core_auditentry WHERE chain = %s", chain)
    ChainHead.objects.filter(chain=chain).delete()
    for _ in range(2):
        (fault,) = trail_faults()
        assert fault.startswith(f"Audit chain {chain}:") and "entry 1" in fault
        add(chain)


def test_a_trail_does_not_pass_under_another_key(entries, settings):
    settings.AUDIT_KEY = "another"
    with pytest.raises(CommandError, match="the audit key is not the one"):
        verify()


def test_a_printout_shows_a_return_to_an_older_copy(entries, tmp_path):
    older_head = ChainHead.objects.get(chain="ward")
    fifth = add()
    printout = tmp_path / "printout.txt"
    printout.write_text(verify(), encoding="utf-16")
    assert f"ward 5 {fifth.seal}" in verify("--against", printout)

    sql("DELETE FROM core_auditentry WHERE chain = 'ward' AND number = 5")
    older_head.save()
    assert "no fault" in verify()
    with pytest.raises(CommandError, match="entry 5 is in the printout, and was removed"):
        verify("--against", printout)
    add(reason="In its place")
    with pytest.raises(CommandError, match="entry 5 is not the one in the printout"):
        verify("--against", printout)


@pytest.mark.parametrize(
    ("text", "cause"), [("# Notes\nward 5 abc\n", "line 2"), ("# Notes\n", "no chain's end"), ("", "empty")]
)
def test_a_damaged_printout_is_refused(db, tmp_path, text, cause):
    (tmp_path / "old.txt").write_text(text)
    with pytest.raises(CommandError, match=f"old.txt.*{cause}"):
        verify("--against", tmp_path / "old.txt")


def test_registered_checks_can_fail_the_verification(db, monkeypatch):
    monkeypatch.setattr(verification, "_checks", [])
    verification.register_check(lambda: ["A node is damaged."])
    with pytest.raises(CommandError, match="A node is damaged"):
        verify()


def test_any_text_can_be_recorded_and_verified_in_any_time_zone(db, settings):
    add(changes=[Change("名前", "a\0b", "\ud800 😀")], reason="line\r\nbreak")
    settings.TIME_ZONE = "Asia/Tokyo"
    (change,) = AuditEntry.objects.get(chain="ward").changes_seen_with([])
    assert change == Change("名前", "a\\x00b", "\\ud800 😀")
    assert list(trail_faults()) == []


def test_work_that_is_rolled_back_leaves_no_gap(entries):
    with pytest.raises(ZeroDivisionError), transaction.atomic():
        add()
        raise ZeroDivisionError
    assert add().number == 5
    assert list(trail_faults()) == []


def test_writers_at_the_same_moment_make_one_unbroken_chain(transactional_db):
    def write(writer):
        try:
            for _ in range(10):
                add(f"ward-{writer % 2}")
            return list(trail_faults())
        finally:
            connection.close()

    with ThreadPoolExecutor(6) as pool:
        assert list(pool.map(write, range(6))) == [[]] * 6
    assert dict(ChainHead.objects.values_list("chain", "number")) == {"system": 2, "ward-0": 30, "ward-1": 30}
