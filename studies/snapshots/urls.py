from django.urls import path

from studies.page import VERSION_PATH
from studies.snapshots import api, views

urlpatterns = [
    path(f"{VERSION_PATH}snapshots/", views.snapshots, name="study-snapshots"),
    path(f"{VERSION_PATH}restore/", views.restore, name="study-restore"),
    path(f"{VERSION_PATH}undo/", views.undo, name="study-undo"),
    path(f"api/v1/{VERSION_PATH}snapshots/", api.Snapshots.as_view(), name="api-snapshots"),
    path(f"api/v1/{VERSION_PATH}restore/", api.Restore.as_view(), name="api-restore"),
    path(f"api/v1/{VERSION_PATH}undo/", api.Undo.as_view(), name="api-undo"),
]
