"""What a table file may hold. docs/table-files.md states the same figures."""

MAX_ROWS = 1_048_576
MAX_COLUMNS = 16_384
MAX_CELLS = 20_000_000
MAX_ROWS_TO_HEADER = 50

MAX_UNPACKED_BYTES = 500_000_000
MAX_WORKBOOK_CHARACTERS = 200_000_000
MAX_WORKBOOK_MEMORY = 2_000_000_000
MAX_WORKBOOK_SECONDS = 120


def too_many(limit: int, things: str) -> str:
    return f"there are more than {limit:,} {things}, which is the limit."
