from django.urls import path

from mdr.concepts import api, views
from mdr.page import API_PATH, LIBRARY_PATH

urlpatterns = [
    path(f"{LIBRARY_PATH}canonical-model/", views.canonical_model, name="library-canonical-model"),
    path(f"{API_PATH}canonical-model/", api.CanonicalModel.as_view(), name="api-library-canonical-model"),
    path(
        f"{API_PATH}concepts/<str:identifier>/leaves/",
        api.ConceptLeaves.as_view(),
        name="api-library-concept-leaves",
    ),
]
