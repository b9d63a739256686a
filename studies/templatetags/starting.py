from django import template

from studies.starting.current import current_study

register = template.Library()
register.simple_tag(current_study)
