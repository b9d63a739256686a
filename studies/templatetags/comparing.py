"""Changes between designs, for any page of a study."""

from typing import Any

from django import template

from mdr.templatetags.library import marked_words
from studies.comparing.comparison import Comparison, SectionChanges
from studies.comparing.rows import Row
from studies.comparing.sides import side_of
from studies.models import ProtocolVersion

register = template.Library()

TONES = {"added": "success", "removed": "danger", "changed": "info", "moved": "neutral"}


@register.inclusion_tag("studies/comparing/sections.html")
def changes_since(earlier: ProtocolVersion, version: ProtocolVersion) -> dict[str, Any]:
    """How `version` differs from `earlier`, with a panel for each section."""
    return changed_sections(Comparison(side_of(earlier), side_of(version)).sections)


@register.inclusion_tag("studies/comparing/sections.html")
def changed_sections(sections: list[SectionChanges]) -> dict[str, Any]:
    return {"sections": sections}


@register.inclusion_tag("studies/comparing/rows.html")
def change_rows(rows: list[Row]) -> dict[str, Any]:
    def sides(row: Row) -> tuple[str, str]:
        if row.is_whole:
            return _beyond_heading(row.old, row.item), _beyond_heading(row.new, row.item)
        return marked_words(row.old, row.new) if row.old and row.new else (row.old, row.new)

    def rest(row: Row) -> str:
        # Of a whole thing, the badge says all that the sentence would.
        return "" if row.is_whole else row.sentence.removeprefix(row.item)

    return {"rows": [(row, rest(row), TONES[row.verb], *sides(row)) for row in rows]}


def _beyond_heading(summary: str, heading: str) -> str:
    first, _, rest = summary.partition("\n")
    return rest if first == heading or f"“{first}”" in heading else summary
