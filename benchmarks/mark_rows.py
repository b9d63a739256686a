"""A schedule kept as one row for each mark, and the usual ways to copy it. Each way commits once."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import ClassVar

from django.db import connection, models, transaction

from soa.schedule import Activities, Schedules
from studies.design.tree import DesignTree

ORIGINAL = 0
INSERT = "INSERT INTO mark_row (design, visit, activity)"


class MarkRow(models.Model):
    """As lean as such a table can be: no foreign keys, no history, and one index."""

    design = models.IntegerField()
    visit = models.IntegerField()
    activity = models.IntegerField()

    objects: ClassVar[models.Manager["MarkRow"]] = models.Manager()

    class Meta:
        app_label = "benchmarks"
        db_table = "mark_row"
        constraints = [
            models.UniqueConstraint(fields=["design", "visit", "activity"], name="mark_row_unique")
        ]

    def __str__(self) -> str:
        return f"Activity {self.activity} at visit {self.visit}"


@contextmanager
def marks_as_rows(design: DesignTree) -> Iterator[int]:
    """Store the design's marks as the original, and give their number."""
    numbers = {activity.uid: n for n, activity in enumerate(design.section(Activities).activities)}
    rows = [
        MarkRow(design=ORIGINAL, visit=column, activity=numbers[mark.activity])
        for column, visit in enumerate(design.section(Schedules).columns())
        for mark in visit.marks
    ]
    with connection.schema_editor() as editor:
        editor.create_model(MarkRow)
    MarkRow.objects.bulk_create(rows)
    yield len(rows)
    with connection.schema_editor() as editor:
        editor.delete_model(MarkRow)


@transaction.atomic
def save_each(copy: int) -> None:
    for visit, activity in _original():
        MarkRow(design=copy, visit=visit, activity=activity).save()


@transaction.atomic
def bulk_create(copy: int) -> None:
    MarkRow.objects.bulk_create(MarkRow(design=copy, visit=v, activity=a) for v, a in _original())


@transaction.atomic
def execute_many(copy: int) -> None:
    with connection.cursor() as cursor:
        cursor.executemany(f"{INSERT} VALUES (%s, %s, %s)", [(copy, *mark) for mark in _original()])


@transaction.atomic
def insert_select(copy: int) -> None:
    with connection.cursor() as cursor:
        cursor.execute(
            f"{INSERT} SELECT %s, visit, activity FROM mark_row WHERE design = %s", [copy, ORIGINAL]
        )


def _original() -> list[tuple[int, int]]:
    return list(MarkRow.objects.filter(design=ORIGINAL).values_list("visit", "activity"))


WAYS_TO_COPY: dict[str, Callable[[int], None]] = {
    "save() of each row": save_each,
    "bulk_create": bulk_create,
    "executemany": execute_many,
    "INSERT ... SELECT": insert_select,
}
