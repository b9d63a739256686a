from django.db.models import Prefetch, QuerySet

from studies.models import ProtocolVersion, Review, Study


def with_people(reviews: QuerySet[Review]) -> QuerySet[Review]:
    return reviews.select_related("submitted_by", "ended_by", "signature")


def all_versions(study: Study) -> QuerySet[ProtocolVersion]:
    """Discarded drafts too, with their reviews. The one that was started last comes first."""
    return (
        ProtocolVersion.with_discarded.filter(protocol__study=study)
        .select_related("protocol__study", "based_on", "collection", "started_by", "discarded_by")
        .prefetch_related(Prefetch("reviews", with_people(Review.objects.all())))
        .order_by("-pk")
    )
