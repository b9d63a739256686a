"""The templates that show what a built-in section holds. Each app registers its own."""

PANELS: dict[str, str] = {}


def register_panel(section: str, template: str) -> None:
    """The template gets `section`, the design's node, and `editable`, beside a study page's names."""
    PANELS[section] = template
