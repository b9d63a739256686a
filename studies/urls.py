from django.urls import include, path

from studies import api
from studies.apps import PACKAGES
from studies.page import VERSION_PATH
from studies.views import design, studies, team

urlpatterns = [
    *(path("", include(f"studies.{name}.urls")) for name in ("standards", "sections", "parts", *PACKAGES)),
    path("studies/", studies.StudyList.as_view(), name="study-list"),
    path("studies/<int:study>/", design.study_detail, name="study-detail"),
    path("studies/<int:study>/team/", team.team, name="study-team"),
    path("studies/<int:study>/team/<int:pk>/remove/", team.remove_role, name="study-role-remove"),
    path("studies/<int:study>/history/", team.StudyTrail.as_view(), name="study-audit"),
    path(VERSION_PATH, design.overview, name="study-overview"),
    path("api/v1/studies/<int:study>/versions/", api.VersionList.as_view(), name="api-version-list"),
    path(f"api/v1/{VERSION_PATH}", api.VersionDetail.as_view(), name="api-version-detail"),
    path(f"api/v1/{VERSION_PATH}design/", api.DesignDetail.as_view(), name="api-design"),
]
