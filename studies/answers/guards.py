"""A lock holds the study's own questions too, and not only their answers."""

from core.errors import Conflict
from mdr.content.parts import Key
from mdr.properties.kinds import PropertyGroup
from studies.authoring import Authoring
from studies.design.sources import OwnItems
from studies.sections.guards import locked_keys
from studies.standards.catalogue import reached


def keep_locked_questions(before: Authoring, after: Authoring) -> None:
    was, now = (each.design.section(OwnItems) for each in (before, after))
    if was.digest == now.digest:
        return
    for key in locked_keys(before.version) & before.layout.places.keys():
        place = before.layout.places[key]
        own = (
            reached(before.catalogue, [Key(PropertyGroup.kind, place.branch.identifier)])
            & was.contents().keys()
        )
        if key not in after.layout.places or any(
            before.catalogue.find(k) != after.catalogue.find(k) for k in own
        ):
            raise Conflict(f"This would change what “{place.title}” asks, and it is locked. Unlock it first.")
