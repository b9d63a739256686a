"""Finding studies, and the text of their sections."""

from django.db.models import Case, When

from core.models import User
from studies.models import IndexedVersion, Passage, ProtocolVersion
from studies.search.groups import Hit, Matches
from studies.search.index import PATIENCE_SECONDS, newest_versions, refresh, searched_versions
from studies.search.query import BETWEEN, Query


def find_studies(user: User, query: Query) -> Matches:
    """The study with just that number comes first."""
    versions = newest_versions(user)
    warnings = refresh(versions, PATIENCE_SECONDS)
    is_number = When(searchable__startswith=f"{' '.join(query.words)}\n", then=0)
    rows = IndexedVersion.objects.filter(query.within("searchable"), version__in=versions)
    rows = rows.order_by(Case(is_number, default=1), "-version__changed_at", "pk")
    return Matches(
        rows.select_related("version__protocol__study__organisation"),
        lambda shown: [_study_hit(query, row) for row in shown],
        warnings,
    )


def find_passages(user: User, query: Query) -> Matches:
    """The version that was changed last comes first, as it is likely the one in hand."""
    versions = searched_versions(user)
    warnings = refresh(versions, PATIENCE_SECONDS)
    rows = Passage.objects.filter(query.within("searchable"), indexed__version__in=versions)
    ids = rows.order_by("-indexed__version__changed_at", "indexed", "pk").values_list("pk", flat=True)

    def hits(shown: list[int]) -> list[Hit]:
        # Read apart, so that the database sorts ids and not whole texts.
        found = Passage.objects.select_related("indexed__version__protocol__study").in_bulk(shown)
        return [_passage_hit(query, found[pk]) for pk in shown if pk in found]

    return Matches(ids, hits, warnings)


def _study_hit(query: Query, row: IndexedVersion) -> Hit:
    version, study = row.version, row.version.study
    title = f"{study.number}: {version.title}" if version.title else study.number
    others = filter(query.not_in(title).touches, row.names.split("\n"))
    return Hit(
        url=version.get_absolute_url(),
        title=query.marked(title),
        place=[study.organisation.name, _version_words(version)],
        excerpt=query.excerpt(BETWEEN.join(others)),
        ids={"study": study.pk, "version": version.number},
    )


def _passage_hit(query: Query, passage: Passage) -> Hit:
    version = passage.indexed.version
    first, *others = passage.text.split("\n")
    return Hit(
        url=passage.url,
        title=query.marked(passage.title),
        place=[version.study.number, _version_words(version), passage.section_title],
        excerpt=query.excerpt(BETWEEN.join([first, *filter(query.touches, others)])),
        ids={"study": version.study.pk, "version": version.number, "section": passage.section},
    )


def _version_words(version: ProtocolVersion) -> str:
    return f"Version {version.number}, {version.get_state_display()}"
