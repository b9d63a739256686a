"""Tells the library which studies use its items."""

from collections.abc import Collection, Iterator

from django.urls import reverse

from mdr.access import Library
from mdr.content.parts import Key
from mdr.content.pickers import Option, Question
from mdr.governance.uses import Use
from studies.models import LibraryUse, ProtocolVersion, Study
from studies.roles import Role


def study_uses(library: Library, keys: Collection[Key]) -> Iterator[Use]:
    """One for each study, by its newest version that uses any of the items."""
    rank = {key: number for number, key in enumerate(keys)}
    studies = Study.objects.within_areas_of(library.actor).filter(organisation=library.organisation)
    rows = LibraryUse.objects.filter(
        version__protocol__study__in=studies, kind__in={key.kind for key in keys}
    )
    if len(rank) <= 1_000:
        rows = rows.filter(identifier__in={key.identifier for key in keys})
    used: dict[int, list[Key]] = {}
    for version_id, *key in rows.values_list("version", "kind", "identifier"):
        if Key(*key) in rank:
            used.setdefault(version_id, []).append(Key(*key))

    versions = ProtocolVersion.objects.filter(pk__in=used).select_related("protocol__study", "collection")
    newest = {version.study: version for version in versions.reverse()}
    visible = set(Study.objects.visible_to(library.actor).values_list("pk", flat=True))
    for study, version in sorted(
        newest.items(), key=lambda pair: (pair[0].pk not in visible, pair[0].number)
    ):
        nearest = min(used[version.pk], key=rank.__getitem__)
        if study.pk not in visible:
            yield Use(nearest)
            continue
        url = reverse("study-standards", kwargs=version.url_arguments)
        yield Use(nearest, str(version), url, f"On “{version.collection}”" if version.collection else "")


def role_options(question: Question) -> Iterator[Option]:
    yield from question.matching(Option(role.value, str(role.label)) for role in Role)
