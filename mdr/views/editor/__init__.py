"""The editor of any kind of item: a form field, and the answers to its pickers.

A page that shows the field includes its form's `{{ form.media }}`. The scripts are in `static/js/library/`.
"""

from mdr.views.editor.field import ContentField
from mdr.views.editor.picking import answer_picker

__all__ = ["ContentField", "answer_picker"]
