"""Reading a version's threads."""

from django.db.models import Count, Prefetch, QuerySet

from core.errors import NotFound
from studies.authoring import Authoring
from studies.models import ProtocolVersion, Thread, ThreadComment
from studies.sections.links import page_url, version_url


def threads_of(version: ProtocolVersion) -> QuerySet[Thread]:
    """Oldest first, with their comments and people, in two queries."""
    comments = Prefetch("comments", ThreadComment.objects.select_related("author"))
    return version.threads.select_related("started_by", "resolved_by").prefetch_related(comments)


def find_thread(version: ProtocolVersion, pk: int) -> Thread:
    thread = threads_of(version).filter(pk=pk).first()
    if thread is None:
        raise NotFound("There is no such thread.")
    return thread


def open_threads(version: ProtocolVersion) -> dict[str, int]:
    """How many threads are open, by section key. A section with none is left out."""
    unresolved = version.threads.filter(resolved_at=None).order_by()
    return dict(unresolved.values_list("section").annotate(Count("pk")))


def thread_url(authoring: Authoring, thread: Thread) -> str:
    """Under its section, or in the list of all where the version no longer has that section."""
    version, place = authoring.version, authoring.layout.places.get(thread.section)
    page = page_url(version, place.page) if place else version_url(version, "study-comments", show="all")
    return f"{page}#thread-{thread.pk}"
