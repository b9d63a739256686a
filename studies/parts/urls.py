from django.urls import path

from studies.page import VERSION_PATH
from studies.parts import api, views

urlpatterns = [
    path(f"{VERSION_PATH}parts/add/", views.add, name="study-part-add"),
    path(f"{VERSION_PATH}parts/edit/", views.edit, name="study-part-edit"),
    path(f"{VERSION_PATH}parts/move/", views.move, name="study-part-move"),
    path(f"{VERSION_PATH}parts/remove/", views.remove, name="study-part-remove"),
    path(f"api/v1/{VERSION_PATH}parts/", api.PartList.as_view(), name="api-part-list"),
    path(f"api/v1/{VERSION_PATH}parts/<path:uid>/", api.PartDetail.as_view(), name="api-part"),
]
