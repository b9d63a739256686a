from django.urls import path

from soa import api, views
from studies.page import VERSION_PATH

urlpatterns = [
    path(f"{VERSION_PATH}schedule/", views.schedule, name="study-schedule"),
    path(f"api/v1/{VERSION_PATH}schedules/", api.ScheduleList.as_view(), name="api-schedules"),
]
