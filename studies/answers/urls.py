from django.urls import path

from studies.answers import api, views
from studies.page import VERSION_PATH

ANSWERS = f"{VERSION_PATH}sections/<str:section>/answers/"

urlpatterns = [
    path(ANSWERS, views.answers, name="study-answers"),
    path(f"{ANSWERS}live/", views.live, name="study-answers-live"),
    path(f"{ANSWERS}remove-hidden/", views.remove_hidden, name="study-answers-remove-hidden"),
    path(f"api/v1/{ANSWERS}", api.SectionAnswers.as_view(), name="api-answers"),
]
