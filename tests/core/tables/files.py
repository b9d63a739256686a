"""Small table files, made in memory."""

import io

import openpyxl
import xlwt

from core.files.incoming import IncomingFile
from core.tables.reading import read_grid, read_table


def no_warning(message):
    raise AssertionError(message)


def incoming(content):
    return IncomingFile("visits", content.encode() if isinstance(content, str) else content)


def table(content, warn=no_warning, **options):
    return read_table(incoming(content), warn=warn, **options)


def values(content, **options):
    found = table(content, **options)
    return [[row[column] for column in found.columns] for row in found]


def cells(content, warn=no_warning, **options):
    return [row.cells for row in read_grid(incoming(content), warn=warn, **options).rows]


def saved(workbook):
    output = io.BytesIO()
    workbook.save(output)
    return output.getvalue()


def xlsx(**sheets):
    workbook = openpyxl.Workbook()
    workbook.remove(workbook.active)
    for name, rows in sheets.items():
        sheet = workbook.create_sheet(name)
        for row in rows:
            sheet.append(row)
    return saved(workbook)


def xls(**sheets):
    workbook = xlwt.Workbook()
    dated = xlwt.easyxf(num_format_str="DD/MM/YYYY")
    for name, rows in sheets.items():
        sheet = workbook.add_sheet(name)
        for number, row in enumerate(rows):
            for index, value in enumerate(row):
                sheet.write(number, index, value, *([dated] if hasattr(value, "year") else []))
    return saved(workbook)
