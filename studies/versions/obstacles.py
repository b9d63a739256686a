"""What keeps a draft from being submitted."""

from dataclasses import dataclass

from studies.authoring import Authoring
from studies.models import Kind
from studies.sections.links import section_url, version_url
from studies.sections.standing import standings
from studies.versions.corrections import more_than_corrections


@dataclass(frozen=True)
class Obstacle:
    text: str
    # Where it is mended.
    url: str
    # The title of the section, if all that is wrong is that it is open.
    open_section: str = ""


def obstacles(authoring: Authoring) -> list[Obstacle]:
    version, found = authoring.version, []
    for standing in standings(authoring).values():
        place = standing.place
        if place.is_informational:
            continue
        url = section_url(version, place)
        if not standing.lock:
            found.append(Obstacle(f"“{place.title}” is not locked.", url, place.title))
        else:
            # A check may span sections, so an edit elsewhere can spoil a locked one.
            found += [Obstacle(f"{place.title}: {finding.text}", url) for finding in standing.blockers]
    return found + _of_purpose(authoring)


def _of_purpose(authoring: Authoring) -> list[Obstacle]:
    version, base = authoring.version, authoring.version.based_on
    if base is None:
        return []
    approved = base.design().completed()
    if approved.digest == authoring.design.digest and base.collection_id == version.collection_id:
        return [Obstacle(f"Nothing has changed since version {base.number}.", version.get_absolute_url())]
    if version.kind != Kind.MINOR:
        return []
    url = version_url(version, "study-purpose")
    return [
        Obstacle(f"{text} That needs an amendment, and this is a minor version.", url)
        for text in more_than_corrections(approved, authoring.design, authoring.catalogue)
    ]
