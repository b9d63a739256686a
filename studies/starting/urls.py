from django.urls import include, path
from rest_framework.routers import SimpleRouter

from studies.starting import api, views

router = SimpleRouter()
router.register("authorised-studies", api.AuthorisedStudyViewSet, "api-authorised-study")

urlpatterns = [
    path("studies/new/", views.new_study, name="study-new"),
    path("studies/<int:study>/attributes/", views.attributes, name="study-attributes"),
    path("studies/<int:study>/disable/", views.switch, {"disables": True}, name="study-disable"),
    path("studies/<int:study>/enable/", views.switch, {"disables": False}, name="study-enable"),
    path("api/v1/study-choices/", api.StartingChoices.as_view(), name="api-study-choices"),
    path("api/v1/users/<int:pk>/therapeutic-areas/", api.UserAreas.as_view(), name="api-user-areas"),
    path("api/v1/", include(router.urls)),
]
