from django.urls import include, path
from rest_framework.routers import SimpleRouter

from mdr.page import API_PATH, LIBRARY_PATH
from mdr.properties import api, views
from mdr.properties.outside.api import OutsideListViewSet, UsableLists

router = SimpleRouter()
router.register("outside-lists", OutsideListViewSet, basename="api-library-outside-list")

urlpatterns = [
    path(f"{LIBRARY_PATH}sections/", views.sections, name="library-sections"),
    path(f"{LIBRARY_PATH}try/<int:version>/", views.try_out, name="library-try"),
    path(f"{API_PATH}sections/", api.Outline.as_view(), name="api-library-sections"),
    path(f"{API_PATH}sections/<str:identifier>/check/", api.Check.as_view(), name="api-library-check"),
    path(f"{API_PATH}outside-lists/", UsableLists.as_view(), name="api-library-usable-lists"),
    path("api/v1/", include(router.urls)),
]
