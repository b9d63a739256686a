from django.urls import path

from studies.page import VERSION_PATH
from studies.parts import views

urlpatterns = [
    path(f"{VERSION_PATH}parts/add/", views.add, name="study-part-add"),
    path(f"{VERSION_PATH}parts/edit/", views.edit, name="study-part-edit"),
    path(f"{VERSION_PATH}parts/move/", views.move, name="study-part-move"),
    path(f"{VERSION_PATH}parts/remove/", views.remove, name="study-part-remove"),
]
