from django.urls import path

from mdr.page import LIBRARY_PATH
from mdr.views import items, requests

urlpatterns = [
    path(f"{LIBRARY_PATH}items/<str:kind>/<str:identifier>/", items.item, name="library-item"),
    path(f"{LIBRARY_PATH}requests/<int:pk>/", requests.change_request, name="library-request"),
]
