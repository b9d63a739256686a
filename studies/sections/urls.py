from django.urls import path

from studies.page import VERSION_PATH
from studies.sections import api, views

SECTION_PATH = f"{VERSION_PATH}sections/<str:section>/"

urlpatterns = [
    path(f"{VERSION_PATH}pages/<str:identifier>/", views.library_page, name="study-page"),
    path(f"{VERSION_PATH}checks/", views.checks, name="study-checks"),
    path(f"{VERSION_PATH}checks/lock/", views.lock_complete, name="study-lock-complete"),
    path(f"{SECTION_PATH}lock/", views.change_lock, {"locks": True}, name="study-section-lock"),
    path(f"{SECTION_PATH}unlock/", views.change_lock, {"locks": False}, name="study-section-unlock"),
    path(f"api/v1/{VERSION_PATH}sections/", api.SectionList.as_view(), name="api-section-list"),
    path(f"api/v1/{SECTION_PATH}lock/", api.SectionLockDetail.as_view(), name="api-section-lock"),
]
