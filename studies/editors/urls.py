from django.urls import path

from studies.editors.criteria import api, views
from studies.page import VERSION_PATH

CRITERIA = f"{VERSION_PATH}criteria/<str:category>/"

urlpatterns = [
    path(f"{CRITERIA}library/", views.library, name="study-criteria-library"),
    path(f"{CRITERIA}renumber/", views.renumber, name="study-criteria-renumber"),
    path(f"{CRITERIA}recode/", views.recode, name="study-criteria-recode"),
    path(f"api/v1/{CRITERIA}library/", api.LibraryCriteria.as_view(), name="api-criteria-library"),
    path(f"api/v1/{CRITERIA}renumber/", api.Renumbering.as_view(), name="api-criteria-renumber"),
    path(f"api/v1/{CRITERIA}recode/", api.Recoding.as_view(), name="api-criteria-recode"),
]
