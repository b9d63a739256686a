"""The ids of a USDM document, and the references between its objects."""

from collections import Counter
from collections.abc import Callable, Collection, Iterator
from typing import Any

from exchange.usdm.source import Json, stand_in_name

# References that the schema does not allow to be null.
REQUIRED = {"scopeId", "appliesToId", "organizationId", "entryId", "criterionItemId", "conditionTargetId"}
REQUIRED |= {
    "analysisPopulationId",
    "variableOfInterestId",
    "armId",
    "epochId",
    "relativeFromScheduledInstanceId",
}
# Objects that lie within a node, and so are copied with it.
VALUE_CLASSES = {
    *("Code", "AliasCode", "Quantity", "Range", "Duration", "TransitionRule", "ConditionAssignment"),
    *("StudyCell", "Substance", "Strength", "PersonName", "Address", "Masking", "Procedure"),
    *("Characteristic", "CommentAnnotation", "ExtensionAttribute", "ExtensionClass"),
}


def objects(value: Any) -> list[Json]:
    """Every object in a JSON value, outer ones first."""
    found, waiting = [], [value]
    for member in waiting:
        if isinstance(member, dict):
            found.append(member)
            member = member.values()
        waiting += [inner for inner in member if inner and isinstance(inner, dict | list)]
    return found


def references(holder: Json) -> Iterator[tuple[str, str]]:
    """Each attribute of the object that refers to another, with the id that it names."""
    for attribute, value in holder.items():
        if value and attribute.endswith(("Id", "Ids")):
            targets = value if isinstance(value, list) else [value]
            yield from ((attribute, target) for target in targets if target and isinstance(target, str))


def ids_of(found: list[Json]) -> set[str]:
    return {str(member["id"]) for member in found if member.get("id") is not None}


def describe(holder: Json) -> str:
    return f"{holder.get('instanceType', 'An object')} “{holder.get('name') or holder.get('id')}”"


def finished(document: Json, *, dangled: Collection[str], warn: Callable[[str], None]) -> Json:
    """A copy in which each object has an id and a name, and none refers to what was since removed."""
    document = _copy(document)
    found = objects(document["study"]["versions"])
    taken = ids_of(objects(document))
    counters: Counter[str] = Counter()

    def fresh(usdm_class: str) -> str:
        counters[usdm_class] += 1
        while (candidate := f"{usdm_class}_{counters[usdm_class]}") in taken:
            counters[usdm_class] += 1
        return candidate

    ours = objects(document["study"]["versions"][0])
    # A value, such as a code, may have been copied from one node to another together with its id.
    seen: set[str] = set()
    for member in ours:
        if str(member.get("id")) in seen and str(member.get("instanceType")) in VALUE_CLASSES:
            member["id"] = None
        seen.add(str(member.get("id")))
    unnamed: Counter[str] = Counter()
    for member in found:
        if "instanceType" in member and member.get("id") is None:
            member["id"] = fresh(str(member["instanceType"]))
        if "name" in member and member["name"] is None:
            usdm_class = str(member.get("instanceType"))
            unnamed[usdm_class] += 1
            member["name"] = stand_in_name(usdm_class, unnamed[usdm_class])

    known = taken | set(dangled)
    for holder in objects(document):
        for attribute, target in list(references(holder)):
            if target not in known:
                warn(f"{describe(holder)} referred to “{target}”, which is gone. The reference is left out.")
                _drop(holder, attribute, target)
    return document


def _drop(holder: Json, attribute: str, target: str) -> None:
    if isinstance(holder[attribute], list):
        holder[attribute] = [other for other in holder[attribute] if other != target]
    else:
        holder[attribute] = "" if attribute in REQUIRED else None


def _copy(value: Any) -> Any:
    """Unlike `deepcopy`, this makes two objects of one that stands in two places."""
    if isinstance(value, dict):
        return {name: _copy(member) for name, member in value.items()}
    return [_copy(member) for member in value] if isinstance(value, list) else value
