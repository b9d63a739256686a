from core.tables.writing import Sheet, write_csv
from exchange.formats import Order

COLUMNS = ("section", "item", "change", "old", "new")


def write_changes(order: Order) -> bytes:
    assert order.comparison is not None
    rows = (
        (section.title, row.item, row.change, row.old, row.new)
        for section in order.comparison.sections
        for row in section.rows
    )
    return write_csv(Sheet("Changes", COLUMNS, rows))
