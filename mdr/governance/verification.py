"""What `eztrial verify` checks of the library."""

from collections.abc import Iterator

from mdr.governance.models import OPEN, Collection, ItemVersion


def library_faults() -> Iterator[str]:
    for version in ItemVersion.objects.exclude(state__in=OPEN).select_related("item").iterator():
        if (version.digest, version.seal) != (version.true_digest(), version.true_seal()):
            yield f"The {version} is not as it was released."
    for collection in Collection.objects.all():
        members = (rows.values_list("pk", flat=True) for rows in (collection.versions, collection.releases))
        if collection.seal != collection.seal_over(*members):
            yield f"The collection “{collection}” is not as it was published."
