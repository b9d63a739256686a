from django.urls import path

from exchange.library import api, views
from mdr.page import API_PATH, LIBRARY_PATH

urlpatterns = [
    path(f"{LIBRARY_PATH}files/", views.files, name="library-load"),
    path(f"{LIBRARY_PATH}files/export/", views.export, name="library-export"),
    path(f"{API_PATH}imports/", api.LibraryImports.as_view(), name="api-library-imports"),
    path(f"{API_PATH}exports/", api.LibraryExports.as_view(), name="api-library-exports"),
]
