"""Each admin class lives with its subject. Django finds them here."""

from mdr.governance.admin import ItemAdmin
from mdr.properties.admin import OutsideListAdmin

__all__ = ["ItemAdmin", "OutsideListAdmin"]
