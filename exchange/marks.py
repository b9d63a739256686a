from dataclasses import astuple, fields

from core.tables.writing import Sheet, write_csv
from exchange.formats import Order
from soa.marks import MarkRow, mark_rows


def write_marks(order: Order) -> bytes:
    columns = [column.name for column in fields(MarkRow)]
    return write_csv(Sheet("Marks", columns, map(astuple, mark_rows(order.design))))
