from django.urls import URLPattern, include, path

from mdr.page import API_PATH, LIBRARY_PATH
from mdr.terminology.api.impact import ImpactViewSet
from mdr.terminology.api.releases import CdiscListViewSet, ReleaseViewSet, TermViewSet
from mdr.terminology.api.releases import TerminologyViewSet as ViewSet
from mdr.terminology.views import finding, impact, releases

RELEASE = "releases/<int:release>/"
LIST = f"{RELEASE}lists/<str:code>/"


def route(address: str, name: str, viewset: type[ViewSet], **methods: str) -> URLPattern:
    return path(address, viewset.as_view({**methods}), name=f"api-library-{name}")


pages = [
    path("", releases.releases, name="library-terminology"),
    path("search/", finding.search, name="library-term-search"),
    path("compare/", finding.compare, name="library-release-compare"),
    path("releases/<int:pk>/", releases.release, name="library-release"),
    path("releases/<int:pk>/delete/", releases.delete, name="library-release-delete"),
    path("releases/<int:pk>/impact/", impact.impact, name="library-release-impact"),
    path("releases/<int:pk>/lists/<str:code>/", releases.code_list, name="library-cdisc-list"),
]
api = [
    route("terms/", "terms", TermViewSet, get="list"),
    route("releases/", "releases", ReleaseViewSet, get="list"),
    route(RELEASE, "release", ReleaseViewSet, get="retrieve", delete="destroy"),
    route(f"{RELEASE}changes/", "release-changes", ReleaseViewSet, get="changes"),
    route(f"{RELEASE}lists/", "cdisc-lists", CdiscListViewSet, get="list"),
    route(LIST, "cdisc-list", CdiscListViewSet, get="retrieve"),
    route(f"{LIST}terms/", "cdisc-terms", CdiscListViewSet, get="terms"),
    route(f"{LIST}derive/", "cdisc-list-derive", CdiscListViewSet, post="derive"),
    route(f"{RELEASE}impact/", "impact", ImpactViewSet, get="show"),
    route(f"{RELEASE}impact/adopt/", "impact-adopt", ImpactViewSet, post="adopt"),
    route(f"{RELEASE}impact/decline/", "impact-decline", ImpactViewSet, post="decline"),
    route(f"{RELEASE}impact/reopen/", "impact-reopen", ImpactViewSet, post="reopen"),
]

urlpatterns = [
    path(f"{LIBRARY_PATH}terminology/", include(pages)),
    path(f"{API_PATH}terminology/", include(api)),
]
