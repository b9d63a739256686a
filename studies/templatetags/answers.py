from django import template
from django.template.context import Context

from studies.answers.reading import Reading, reading_of
from studies.sections.standing import Standing

register = template.Library()


@register.simple_tag(takes_context=True)
def read_answers(context: Context, standing: Standing) -> Reading:
    return reading_of(context["authoring"], standing.place.branch, standing.sheet)
