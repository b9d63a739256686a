from django import template
from django.utils.html import format_html, format_html_join
from django.utils.safestring import SafeString

from studies.search.query import Piece

register = template.Library()


@register.filter
def with_marks(pieces: list[Piece]) -> SafeString:
    parts = (format_html("<mark>{}</mark>", text) if is_match else text for text, is_match in pieces)
    return format_html_join("", "{}", ((part,) for part in parts))
