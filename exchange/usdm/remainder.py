"""What a design keeps unread of its file: finding it, changing it, and taking it out of a copy."""

from typing import Any

from exchange.usdm.source import KEPT, extension_text, kept
from studies.design.tree import DesignTree, Remainder

SYSTEM = "ezTrial"
# The name of the extension that carries an answer.
ANSWER = "answer"
# By the part of the file: its documents, dates and amendments, and its other versions and designs.
OF_THE_ORIGINAL = {
    "version": {
        "documentVersionIds",
        "dateValues",
        "amendments",
        "narrativeContentItems",
        "notes",
        "studyDesigns",
    },
    "design": {"documentVersionIds"},
}


def kept_of_version(design: DesignTree, attribute: str) -> list[Any]:
    listed = kept(design.section(Remainder)).get("version", {}).get(attribute)
    return listed if isinstance(listed, list) else []


def with_kept_of_version(design: DesignTree, attribute: str, members: list[Any]) -> DesignTree:
    remainder = design.section(Remainder)
    left = kept(remainder)
    version = {name: value for name, value in left["version"].items() if name != attribute}
    left["version"] = version | ({attribute: members} if members else {})
    return design.with_sections(remainder.replace(extra={**remainder.extra, KEPT: left}))


def has_unread_answers(design: DesignTree) -> bool:
    extensions = kept_of_version(design, "extensionAttributes")
    return any(extension_text(member, ANSWER) is not None for member in extensions)


def is_our_export(design: DesignTree) -> bool:
    return bool(kept(design.section(Remainder)).get("wrapper", {}).get("systemName") == SYSTEM)


def without_original(design: DesignTree) -> DesignTree:
    if has_unread_answers(design):
        extensions = kept_of_version(design, "extensionAttributes")
        others = [member for member in extensions if extension_text(member, ANSWER) is None]
        design = with_kept_of_version(design, "extensionAttributes", others)
    remainder = design.section(Remainder)
    if KEPT not in remainder.extra:
        return design
    left = {
        part: {name: value for name, value in held.items() if name not in OF_THE_ORIGINAL.get(part, ())}
        for part, held in kept(remainder).items()
        if part != "study"
    }
    return design.with_sections(remainder.replace(extra={**remainder.extra, KEPT: left}))
