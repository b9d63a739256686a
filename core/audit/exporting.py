"""Exporting a chain of the audit trail, as a job."""

from collections.abc import Iterator, Mapping
from datetime import UTC
from typing import Any

from django.db.models import QuerySet
from django.utils.text import slugify

from core.accounts.models import User
from core.audit.chains import Chain, readable_chain
from core.audit.filters import TrailFilter
from core.audit.models import AuditEntry
from core.audit.trail import Change, record
from core.errors import Invalid
from core.jobs.models import Job
from core.jobs.running import Run
from core.jobs.services import start_job
from core.tables.writing import Cell, Sheet, write_csv, write_xlsx

FILE_TYPES = ["csv", "xlsx"]
COLUMNS = ["number", "time", "who", "action", "subject", "field", "old", "new", "reason", "seal"]


def start_export(*, actor: User, chain: str, file_type: str, filters: Mapping[str, Any]) -> Job:
    label = readable_chain(actor, chain).label
    if file_type not in FILE_TYPES:
        raise Invalid("Choose csv or xlsx.", field="file_type")
    chosen = {name: str(filters[name]) for name in TrailFilter.base_filters if filters.get(name)}
    for name, errors in TrailFilter(chosen, AuditEntry.objects.none()).errors.items():
        raise Invalid(" ".join(errors), field=name)
    arguments = {"file_type": file_type, "filters": chosen}
    title = f"Export the audit trail: {label}"
    return start_job(actor=actor, kind="audit-export", title=title, arguments=arguments, chain=chain)


def export_trail(run: Run) -> None:
    chain = readable_chain(run.actor, run.job.chain)
    file_type, filters = run.arguments["file_type"], run.arguments["filters"]
    run.progress(10, "Reading the entries")
    entries = TrailFilter(filters, AuditEntry.objects.filter(chain=chain.key)).qs
    sheet = Sheet("Audit trail", COLUMNS, _rows(entries, chain))
    content = write_csv(sheet) if file_type == "csv" else write_xlsx([sheet])
    name = f"audit-trail-{slugify(chain.label)[:60]}.{file_type}"
    with run.finishing() as outcome:
        # The searched text is left out: it may be a patient's name.
        changes = [Change(f"Filter: {key}", "", value) for key, value in filters.items() if key != "text"]
        record(
            actor=run.actor, action="Exported the audit trail", subject=name, chain=chain.key, changes=changes
        )
        outcome.file(name, content)
        outcome.summary = "The file has a row for each changed value, oldest first, with times in UTC."


def _rows(entries: QuerySet[AuditEntry], chain: Chain) -> Iterator[list[Cell]]:
    for entry in entries.order_by("number").iterator():
        time = entry.at.astimezone(UTC).isoformat(timespec="seconds")
        start: list[Cell] = [entry.number, time, entry.actor, entry.action, entry.subject]
        for change in entry.changes_seen_with(chain.sees) or [Change("", "", "")]:
            yield [*start, change.field, change.old, change.new, entry.reason, entry.seal]
