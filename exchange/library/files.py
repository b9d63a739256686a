"""The library as YAML files, to read, edit and keep in git. `docs/library-files.md` has the form."""

from collections.abc import Callable, Iterable
from typing import Any

import yaml

from core.errors import BadFile, Refusal
from core.files.incoming import IncomingFile
from core.files.yaml_file import Document, Path, read_yaml
from mdr.content.catalogue import Catalogue, describe
from mdr.content.fields import slots
from mdr.content.kinds import find_kind, kinds
from mdr.content.parsing import UNKNOWN_FIELD, BadContent, check_identifier, parse_content
from mdr.content.parts import Content, Key, Part
from mdr.governance.loading import Proposal

MARKER = "eztrial-library"
FORMAT = 1


def read_library(files: Iterable[IncomingFile], warn: Callable[[str], None]) -> dict[Key, Proposal]:
    proposals: dict[Key, Proposal] = {}
    for file in files:
        for key, proposal in _read_file(file.name, read_yaml(file, warn)):
            if (first := proposals.setdefault(key, proposal)) is not proposal:
                cause = f"the {describe(key)} is also in {first.file}, at {first.place}."
                raise BadFile(file.name, proposal.place, cause)
    return proposals


def write_library(catalogue: Catalogue) -> dict[str, bytes]:
    """A file for each kind. The same items give the same bytes."""
    files = {}
    for cls in kinds().values():
        if items := catalogue.all(cls):
            document = {MARKER: FORMAT, cls.kind: {name: items[name].stored() for name in sorted(items)}}
            files[f"{cls.kind}.yaml"] = yaml.dump(
                document,
                Dumper=getattr(yaml, "CSafeDumper", yaml.SafeDumper),
                encoding="utf-8",
                allow_unicode=True,
                sort_keys=False,
                default_flow_style=None,
                width=110,
            )
    return files


def _read_file(name: str, document: Document) -> Iterable[tuple[Key, Proposal]]:
    def mapping(value: Any, path: Path, of: str) -> dict[str, Any]:
        if not isinstance(value, dict):
            raise BadFile(name, document.place(path), f"{of} should stand here, each as “name: …”.")
        return dict(value)

    top = mapping(document.value, (), "kinds of item")
    if top.pop(MARKER, None) != str(FORMAT):
        cause = f"the file should say “{MARKER}: {FORMAT}”. A higher number needs a newer ezTrial."
        raise BadFile(name, document.place((MARKER,)), cause)
    for kind, items in top.items():
        for identifier, fields in mapping(items, (kind,), "items").items():
            path = (kind, identifier)
            try:
                content = _content(kind, identifier, fields)
            except Refusal as refusal:
                inner = next(iter(refusal.faults)) if isinstance(refusal, BadContent) else ()
                place = document.place((*path, *inner) if kind in kinds() else (kind,))
                cause = f"{kind} “{identifier[:80]}”: {refusal.message}"
                hint = (
                    " Between braces, put text that has a comma in quotes." if UNKNOWN_FIELD in cause else ""
                )
                raise BadFile(name, place, cause + hint) from refusal
            yield Key(*path), Proposal(content, name, document.place(path))


def _content(kind: str, identifier: str, fields: Any) -> Content:
    cls = find_kind(kind)
    check_identifier(identifier)
    return parse_content(cls, _without_blanks(cls, fields))


def _without_blanks(cls: type[Part] | None, value: Any) -> Any:
    """A field with nothing after its colon takes its default. Any other lone word stays, to be refused."""
    if isinstance(value, list):
        return [_without_blanks(cls, member) for member in value]
    if not (cls and isinstance(value, dict)):
        return value
    known = slots(cls)
    return {
        name: _without_blanks(known[name].part, member) if name in known else member
        for name, member in value.items()
        if member is not None or name not in known
    }
