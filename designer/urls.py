from django.urls import path

from designer import api, views
from studies.page import VERSION_PATH

urlpatterns = [
    path(f"{VERSION_PATH}arms/", views.arms, name="study-arms"),
    path(f"{VERSION_PATH}schematic.svg", views.schematic, name="study-schematic"),
    path(f"api/v1/{VERSION_PATH}arms/", api.ArmList.as_view(), name="api-arms"),
    path(f"api/v1/{VERSION_PATH}schematic/", api.SchematicDetail.as_view(), name="api-schematic"),
]
