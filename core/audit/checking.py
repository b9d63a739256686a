"""Finding what was altered in, or removed from, the audit trail."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from django.db import transaction
from django.db.models import Max

from core.audit.models import AuditEntry, ChainHead
from core.audit.seals import BROKEN, entry_seal, head_seal
from core.audit.trail import BEGAN_CHAIN, SYSTEM
from core.errors import BadFile

PRINTED_END = re.compile(r"(\S+)\s+(\d{1,18})\s+([0-9a-f]{64})")


@dataclass(frozen=True)
class ChainEnd:
    chain: str
    number: int
    seal: str

    def __str__(self) -> str:
        return f"{self.chain} {self.number} {self.seal}"


def chain_ends() -> list[ChainEnd]:
    return [ChainEnd(head.chain, head.number, head.last_seal) for head in ChainHead.objects.order_by("chain")]


def trail_faults() -> Iterator[str]:
    """The first fault of each chain."""
    entries = AuditEntry.objects.order_by()
    chains = {
        *ChainHead.objects.values_list("chain", flat=True),
        *entries.values_list("chain", flat=True).distinct(),
        *entries.filter(chain=SYSTEM, action=BEGAN_CHAIN).values_list("subject", flat=True),
    }
    if chains:
        chains.add(SYSTEM)
    for chain in sorted(chains):
        if fault := _first_fault(chain):
            yield f"Audit chain {chain}: {fault}"


def _first_fault(chain: str) -> str | None:
    entries = AuditEntry.objects.filter(chain=chain)
    # Read together under the writers' lock, so that the server may go on working meanwhile.
    with transaction.atomic():
        head = ChainHead.objects.select_for_update().filter(chain=chain).first()
        last = entries.aggregate(last=Max("number"))["last"] or 0

    number, previous = 0, ""
    for entry in entries.filter(number__lte=last).order_by("number").iterator():
        number += 1
        if entry.number != number:
            return f"entry {number} was removed."
        if entry.seal != entry_seal(entry, previous):
            if entry.seal == entry_seal(entry, BROKEN):
                return (
                    f"the chain's end was tampered with before entry {number}; entries may have been removed."
                )
            hint = ", or the audit key is not the one that sealed it" if number == 1 else ""
            return f"entry {number} was altered{hint}."
        previous = entry.seal

    if head is None and number == 0:
        return "entry 1 was removed, with the whole chain."
    if head is None or head.seal != head_seal(head) or head.number < number:
        return f"the record of its end was tampered with; entry {number + 1} and later may have been removed."
    if head.number > number:
        return f"entry {number + 1} was removed."
    return None if head.last_seal == previous else f"entry {number} was altered."


def read_printout(name: str, text: str) -> list[ChainEnd]:
    ends = []
    for place, line in enumerate(text.splitlines(), 1):
        line = line.strip()
        if match := PRINTED_END.fullmatch(line):
            ends.append(ChainEnd(match[1], int(match[2]), match[3]))
        elif line and not line.startswith("#"):
            raise BadFile(name, f"line {place}", "expected a chain, an entry's number and its seal.")
    if not ends:
        raise BadFile(name, "", "it holds no chain's end. Give the output of an earlier `eztrial verify`.")
    return ends


def printout_faults(ends: Iterable[ChainEnd]) -> Iterator[str]:
    for end in ends:
        entry = AuditEntry.objects.filter(chain=end.chain, number=end.number).first()
        if entry is None:
            yield f"Audit chain {end.chain}: entry {end.number} is in the printout, and was removed."
        elif entry.seal != end.seal:
            yield f"Audit chain {end.chain}: entry {end.number} is not the one in the printout."
