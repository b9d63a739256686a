from django.template.loader import render_to_string
from django.utils.safestring import SafeString

from designer.design import Arms
from designer.layout import lay_out


def schematic_svg(section: Arms) -> SafeString:
    """A whole SVG document, which also stands inside a page."""
    return render_to_string("designer/schematic.svg", {"schematic": lay_out(section)})
