"""An item as it is once some changes to one of CDISC's lists are adopted."""

from collections import Counter
from collections.abc import Sequence
from typing import Any

from core.errors import Invalid
from mdr.content.parsing import Path
from mdr.content.parts import Content
from mdr.terminology.impact.edits import edited, located
from mdr.terminology.impact.effects import Cause, Effect, effects_on
from mdr.terminology.impact.history import ListHistory, Moves
from mdr.terminology.kinds import CodeList, Term
from mdr.terminology.rules import Binding


def applied(content: Content, effects: Sequence[Effect], history: ListHistory) -> Content:
    """All at once, because one term may take the value that another gives up."""
    edits: dict[Path, Any] = {}
    for path, part in located(content):
        if not (isinstance(part, Binding) and part.cdisc_list == history.code):
            continue
        own = set(effects_on(effects[0].key, part, history))
        if chosen := [effect for effect in effects if effect in own]:
            edits[*path, "terms"] = [term.model_dump(mode="json") for term in _terms(part, chosen, history)]
            if history.now is None:
                edits[*path, "cdisc_list"] = ""
                edits |= {(*path, "follows_whole_list"): False} if isinstance(part, CodeList) else {}
    return edited(content, edits)


def moves_of(effects: Sequence[Effect]) -> Moves:
    return {effect.old: effect.new or None for effect in effects if effect.old and effect.old != effect.new}


def _terms(binding: Binding, effects: Sequence[Effect], history: ListHistory) -> Sequence[Term]:
    if history.now is None:
        return binding.terms or (history.before.terms if history.before else ())
    by_value = {effect.old: effect for effect in effects}
    # Each term as it was, and as it will be.
    pairs = []
    for term in binding.terms:
        effect = by_value.get(term.value)
        if effect is None:
            pairs.append((term, term))
        elif effect.new:
            code = effect.code if term.code or isinstance(binding, CodeList) else ""
            pairs.append((term, term.model_copy(update={"value": effect.new, "code": code})))
    terms = _merged(pairs) + [history.now.by_code[e.code] for e in effects if e.cause == Cause.ADDED]
    if not terms:
        # Choices with no terms would allow the whole list.
        raise Invalid("No term would be left. Give it another first, or retire it.")
    return terms


def _merged(pairs: list[tuple[Term, Term]]) -> list[Term]:
    """A term that had no code gives way to another that ends up with its value."""
    times = Counter(new.value for _, new in pairs)
    kept = []
    for old, new in reversed(pairs):
        if times[new.value] > 1 and not old.code:
            times[new.value] -= 1
        else:
            kept.append(new)
    return kept[::-1]
