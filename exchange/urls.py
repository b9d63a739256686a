from django.urls import include, path

from exchange import api, views
from studies.page import VERSION_PATH

urlpatterns = [
    path("", include("exchange.library.urls")),
    path("studies/upload/", views.upload, name="import-upload"),
    path("studies/upload/<uuid:pk>/", views.preview, name="import-preview"),
    path("studies/<int:study>/upload/", views.upload, name="study-upload"),
    path(f"{VERSION_PATH}exports/", views.exports, name="study-exports"),
    path("api/v1/imports/", api.Imports.as_view(), name="api-imports"),
    path("api/v1/export-formats/", api.FormatList.as_view(), name="api-export-formats"),
    path(f"api/v1/{VERSION_PATH}exports/", api.Exports.as_view(), name="api-exports"),
]
