"""Which chains of the audit trail there are, and who reads them. Upper floors register theirs."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass

from core.accounts.actors import Actor
from core.audit.changes import Tag
from core.errors import NotFound

SYSTEM = "system"


@dataclass(frozen=True)
class Chain:
    key: str
    label: str
    sees: frozenset[Tag] = frozenset()


Source = Callable[[Actor], Iterable[Chain]]
_sources: list[Source] = []


def register_chains(source: Source) -> None:
    if source not in _sources:
        _sources.append(source)


def readable_chains(actor: Actor) -> dict[str, Chain]:
    chains = [Chain(SYSTEM, "Accounts and system")] if actor.is_administrator else []
    for source in _sources:
        chains.extend(source(actor))
    return {chain.key: chain for chain in chains}


def readable_chain(actor: Actor, key: str) -> Chain:
    try:
        return readable_chains(actor)[key]
    except KeyError:
        raise NotFound("There is no such audit trail.") from None
