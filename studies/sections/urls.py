from django.urls import path

from studies.page import VERSION_PATH
from studies.sections import views

urlpatterns = [
    path(f"{VERSION_PATH}pages/<str:identifier>/", views.library_page, name="study-page"),
    path(f"{VERSION_PATH}checks/", views.checks, name="study-checks"),
]
