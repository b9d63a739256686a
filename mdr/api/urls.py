from django.urls import include, path
from rest_framework.routers import SimpleRouter

from mdr.api.collections import CollectionViewSet
from mdr.api.items import ItemViewSet, KindList, VersionViewSet
from mdr.api.requests import ChangeRequestViewSet
from mdr.page import API_PATH

router = SimpleRouter()
router.register("change-requests", ChangeRequestViewSet, "api-library-request")
router.register("collections", CollectionViewSet, "api-library-collection")
router.register("items", ItemViewSet, "api-library-item")
router.register("versions", VersionViewSet, "api-library-version")

urlpatterns = [
    path("api/v1/library-kinds/", KindList.as_view(), name="api-library-kinds"),
    path(API_PATH, include(router.urls)),
]
