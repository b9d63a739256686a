"""Each admin class lives with its subject. Django finds them here."""

from mdr.governance.admin import ItemAdmin

__all__ = ["ItemAdmin"]
