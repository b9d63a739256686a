"""Short ways to write USDM's objects. Those that nothing refers to are numbered at the end."""

from collections import Counter

CDISC = "http://www.cdisc.org"


def thing(usdm_class, uid=None, **attributes):
    return {"id": uid, **attributes, "instanceType": usdm_class}


def named(usdm_class, uid, label, **attributes):
    return thing(usdm_class, uid, name=uid.upper(), label=label, **attributes)


def code(value, decode, system=CDISC, version="2024-09-27"):
    return thing("Code", code=value, codeSystem=system, codeSystemVersion=version, decode=decode)


def alias(value, decode, *others):
    return thing("AliasCode", standardCode=code(value, decode), standardCodeAliases=list(others))


def quantity(value, unit=None, uid=None):
    return thing("Quantity", uid, value=value, unit=unit and alias(*unit))


def duration(value, unit):
    return thing("Duration", quantity=quantity(value, unit), durationWillVary=False)


def rule(text):
    return thing("TransitionRule", name="RULE", text=text)


def linked(members):
    ids = [None, *(member["id"] for member in members), None]
    return [member | {"previousId": ids[n], "nextId": ids[n + 2]} for n, member in enumerate(members)]


def walk(value):
    """Every object in a JSON value."""
    if isinstance(value, dict):
        yield value
    if isinstance(value, dict | list):
        for member in value.values() if isinstance(value, dict) else value:
            yield from walk(member)


def numbered(document):
    counts = Counter()
    for member in walk(document["study"]["versions"]):
        if member["id"] is None:
            counts[member["instanceType"]] += 1
            member["id"] = f"{member['instanceType'].lower()}-{counts[member['instanceType']]}"
    return document


def find(document, uid):
    return next(member for member in walk(document) if member.get("id") == uid)


def ids(members):
    return [member["id"] for member in members]
