from django.urls import path

from studies.comments import api, views
from studies.page import VERSION_PATH

THREADS = f"{VERSION_PATH}threads/"
THREAD = f"{THREADS}<int:pk>/"

urlpatterns = [
    path(f"{VERSION_PATH}comments/", views.comments, name="study-comments"),
    path(THREADS, views.start, name="study-thread-start"),
    path(THREAD, views.act, name="study-thread"),
    path(f"api/v1/{THREADS}", api.ThreadList.as_view(), name="api-thread-list"),
    path(f"api/v1/{THREAD}", api.ThreadDetail.as_view(), name="api-thread-detail"),
    path(f"api/v1/{THREAD}comments/", api.ThreadReply.as_view(), name="api-thread-reply"),
    path(f"api/v1/{THREAD}resolve/", api.ThreadResolve.as_view(), name="api-thread-resolve"),
    path(f"api/v1/{THREAD}reopen/", api.ThreadReopen.as_view(), name="api-thread-reopen"),
]
