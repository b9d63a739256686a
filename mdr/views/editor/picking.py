"""What the editor's pickers offer."""

import json
from collections.abc import Iterator

from django.http import HttpRequest, JsonResponse
from django.utils.text import Truncator

from core.errors import Invalid
from core.text import storable
from mdr.content.catalogue import Catalogue
from mdr.content.kinds import find_kind
from mdr.content.pickers import MAX_OPTIONS, Option, Question, options
from mdr.views.editor.values import editable

LONGEST_QUESTION = 200


def answer_picker(request: HttpRequest, catalogue: Catalogue) -> JsonResponse:
    """For a view that takes a POST, and has checked that the user may read the catalogue."""
    text = storable(request.POST.get("text", "")[:LONGEST_QUESTION]).strip()
    question = Question(text, catalogue, _within(request.POST.get("within", "[]")))
    if picker := request.POST.get("picker"):
        found = options(picker, question)
    else:
        found = list(_items(request.POST.get("refers", ""), question))
    listed = [
        {"value": editable(o.value), "label": o.label, "detail": o.detail}
        | ({"isMandatory": True} if o.is_mandatory else {})
        for o in found
    ]
    return JsonResponse({"options": listed, "mayBeMore": len(listed) >= MAX_OPTIONS})


def _within(posted: str) -> tuple[dict[str, object], ...]:
    try:
        parts = json.loads(posted, object_hook=_storable_texts)
    except (ValueError, RecursionError):
        parts = None
    if not isinstance(parts, list) or not all(isinstance(part, dict) for part in parts):
        raise Invalid("The picker's question cannot be read.")
    return tuple(parts)


def _storable_texts(part: dict[str, object]) -> dict[str, object]:
    """A picker may look these up in the database."""
    return {name: storable(value) if isinstance(value, str) else value for name, value in part.items()}


def _items(kind: str, question: Question) -> Iterator[Option]:
    """Those whose name begins with the text come first, then those whose name holds it."""
    wanted, ranked = question.text.casefold(), []
    for identifier, content in question.catalogue.all(find_kind(kind)).items():
        name = content.name.casefold()
        searched = " ".join([name, identifier, *content.search_words()]).casefold()
        if all(word in searched for word in wanted.split()):
            ranked.append((not name.startswith(wanted), wanted not in name, name, identifier, content))
    for *_, identifier, content in sorted(ranked)[:MAX_OPTIONS]:
        facts = [identifier, content.remark, Truncator(content.description).chars(100)]
        yield Option(identifier, content.name, " · ".join(filter(None, facts)))
