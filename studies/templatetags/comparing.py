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
        return marked_words(row.old, row.new) if row.old and row.new else (row.old, row.new)

    return {
        "rows": [(row, row.sentence.removeprefix(row.item), TONES[row.verb], *sides(row)) for row in rows]
    }
