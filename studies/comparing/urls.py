from django.urls import path

from studies.comparing import api, views
from studies.page import VERSION_PATH

urlpatterns = [
    path(f"{VERSION_PATH}compare/", views.compare, name="study-compare"),
    path(f"api/v1/{VERSION_PATH}changes/", api.Changes.as_view(), name="api-changes"),
]
