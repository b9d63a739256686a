"""Each admin class lives with its subject. Django finds them here."""

from mdr.properties.admin import OutsideListAdmin

__all__ = ["OutsideListAdmin"]
