"""Read YAML in which every plain value is text: NO is not false, and 010 is not 8."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from typing import Any

import yaml

from core.errors import BadFile
from core.files.decoding import decode
from core.files.incoming import IncomingFile

MAX_DEPTH = 40
MAX_VALUES = 3_000_000
LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)

Path = tuple[str | int, ...]


@dataclass
class Document:
    value: Any = None
    lines: dict[Path, int] = field(default_factory=dict)

    def place(self, path: Path) -> str:
        """The line of the value at the path, or else of the nearest one around it."""
        while path and path not in self.lines:
            path = path[:-1]
        return f"line {self.lines.get(path, 1)}"


def read_yaml(file: IncomingFile, warn: Callable[[str], None]) -> Document:
    text = decode(file, warn)
    try:
        return _Reader(file.name, _watching_comments(file.name, text, warn)).read()
    except yaml.MarkedYAMLError as error:
        place = f"line {error.problem_mark.line + 1}" if error.problem_mark else ""
        raise BadFile(file.name, place, f"this is not valid YAML ({error.problem}).") from error
    except yaml.reader.ReaderError as error:
        line = text.encode()[: error.position].count(b"\n") + 1
        raise BadFile(file.name, f"line {line}", "there is a control character.") from error


def _watching_comments(name: str, text: str, warn: Callable[[str], None]) -> Iterator[yaml.Event]:
    """The parser's events. To YAML, "Dose #2" is "Dose" and a comment, which is seldom what was meant."""
    lines = text.splitlines()
    event: Any
    for event in yaml.parse(text, LOADER):
        if isinstance(event, yaml.ScalarEvent) and not event.style and (end := event.end_mark):
            rest = lines[end.line][end.column :] if end.line < len(lines) else ""
            if re.match(r" +#\S", rest):
                place, comment = f"{name}, line {end.line + 1}", rest.strip()[:40]
                warn(f"{place}: “{comment}” is read as a comment. Quote the text to keep it.")
        yield event


class _Reader:
    """Builds from the parser's events, because YAML's own builder has no limit on depth."""

    def __init__(self, name: str, events: Iterator[yaml.Event]) -> None:
        self.name, self.events, self.document = name, events, Document()

    def read(self) -> Document:
        for event in self.events:
            if isinstance(event, yaml.DocumentStartEvent):
                if self.document.lines:
                    raise self._fault(event, "a second document begins here. Put it in a file of its own.")
                self.document.value = self._value(next(self.events), ())
        return self.document

    def _value(self, event: Any, path: Path) -> Any:
        self.document.lines.setdefault(path, _line(event))
        if len(path) > MAX_DEPTH or len(self.document.lines) > MAX_VALUES:
            raise self._fault(event, f"the limit is {MAX_DEPTH} levels and {MAX_VALUES:,} values.")
        if isinstance(event, yaml.ScalarEvent):
            return event.value if event.value or event.style else None
        if isinstance(event, yaml.SequenceStartEvent):
            return [self._value(member, (*path, index)) for index, member in enumerate(self._members())]
        if isinstance(event, yaml.MappingStartEvent):
            return self._mapping(path)
        raise self._fault(
            event, "an alias stands here. Write the value out, or quote text that begins with *."
        )

    def _members(self) -> Iterator[Any]:
        while not isinstance(event := next(self.events), yaml.CollectionEndEvent):
            yield event

    def _mapping(self, path: Path) -> dict[str, Any]:
        found: dict[str, Any] = {}
        for key in self._members():
            if not isinstance(key, yaml.ScalarEvent):
                raise self._fault(key, "a name should stand here.")
            if key.value in found:
                raise self._fault(
                    key, f"“{key.value[:60]}” is given twice, so one of its values would be lost."
                )
            self.document.lines[*path, key.value] = _line(key)
            found[key.value] = self._value(next(self.events), (*path, key.value))
        return found

    def _fault(self, event: yaml.Event, cause: str) -> BadFile:
        return BadFile(self.name, f"line {_line(event)}", cause)


def _line(event: Any) -> int:
    return int(event.start_mark.line) + 1
