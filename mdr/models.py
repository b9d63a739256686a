"""Each model lives with its subject. Django finds them here."""

from mdr.governance.models import ChangeRequest, Collection, Comment, Item, ItemVersion, Link
from mdr.properties.outside.models import OutsideList
from mdr.terminology.models import CdiscList, CdiscTerm, DeclinedChange, Release, SearchText

__all__ = [
    "CdiscList",
    "CdiscTerm",
    "ChangeRequest",
    "Collection",
    "Comment",
    "DeclinedChange",
    "Item",
    "ItemVersion",
    "Link",
    "OutsideList",
    "Release",
    "SearchText",
]
