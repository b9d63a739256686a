"""The cells of a CSV or TSV file."""

import csv
import re
from collections.abc import Callable, Collection

from core.errors import BadFile
from core.files.decoding import decode
from core.files.incoming import IncomingFile
from core.tables import limits
from core.tables.dialect import Dialect, find_dialect, find_separator
from core.tables.formulas import restore
from core.tables.grid import Grid, GridRow

SEPARATOR_LINE = re.compile(r'"?sep=([^\w"\r\n])"?[,;\t ]*(?=[\r\n]|$)', re.IGNORECASE)
MARKUP = re.compile(r'\s*(?:<\?xml|<!doctype|<html|<table|(?:\[\s*)?\{\s*")', re.IGNORECASE)
DOS_END_OF_FILE = "\x1a"


def read_text(file: IncomingFile, warn: Callable[[str], None], names: Collection[str]) -> Grid:
    text = decode(file, warn).removesuffix(DOS_END_OF_FILE)
    if MARKUP.match(text):
        raise BadFile(file.name, "", "this looks like HTML, XML or JSON. Save the table as CSV or XLSX.")
    if declared := SEPARATOR_LINE.match(text):
        # Its line break stays, so that lines keep their numbers.
        separator, text = declared[1], text[declared.end() :]
    else:
        separator = find_separator(text, names)
    if text.count(separator) > limits.MAX_CELLS:
        raise BadFile(file.name, "", limits.too_many(limits.MAX_CELLS, "cells"))
    return Grid(file.name, None, _rows(file.name, text, find_dialect(text, separator)))


def _rows(name: str, text: str, dialect: Dialect) -> list[GridRow]:
    rows = []
    line = 1
    try:
        for count, (cells, last_line) in enumerate(dialect.records(text), 1):
            if count > limits.MAX_ROWS:
                raise BadFile(name, f"line {line}", limits.too_many(limits.MAX_ROWS, "rows"))
            if len(cells) > limits.MAX_COLUMNS:
                raise BadFile(name, f"line {line}", limits.too_many(limits.MAX_COLUMNS, "columns"))
            if content := "".join(cells).strip():
                rows.append(GridRow(line, [restore(cell) for cell in cells] if "'" in content else cells))
            line = last_line + 1
    except csv.Error as error:
        if "end of data" in str(error):
            cause = "a double quote opens a cell and never closes. The file may be cut short."
        else:
            cause = 'a quoted cell goes on after its closing quote. Write a quote inside a cell as "".'
        raise BadFile(name, f"line {line}", cause) from error
    return rows
