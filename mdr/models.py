"""Each model lives with its subject. Django finds them here."""

from mdr.governance.models import ChangeRequest, Collection, Comment, Item, ItemVersion, Link
from mdr.terminology.models import Release

__all__ = ["ChangeRequest", "Collection", "Comment", "Item", "ItemVersion", "Link", "Release"]
