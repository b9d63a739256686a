"""The place that mends a finding."""

from studies.authoring import Authoring
from studies.design.checks import Finding
from studies.parts.registry import has_form
from studies.sections.layout import Place
from studies.sections.links import node_url, section_url, version_url
from studies.store.editing import place_of


def mending_url(authoring: Authoring, place: Place, finding: Finding, *, may_edit: bool) -> str:
    """The very form, for one who may use it. For anyone else, where the thing is read."""
    version = authoring.version
    if may_edit and finding.property in place.branch.property_keys:
        return f"{version_url(version, 'study-answers', place.key)}#property-{finding.property}"
    if finding.uid not in authoring.design.by_uid or not has_form(*place_of(authoring.design, finding.uid)):
        return section_url(version, place)
    return (
        version_url(version, "study-part-edit", uid=finding.uid)
        if may_edit
        else node_url(authoring, finding.uid)
    )
