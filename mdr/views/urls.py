from django.urls import path

from mdr.page import LIBRARY_PATH
from mdr.views import home, items, requests

ITEM = f"{LIBRARY_PATH}items/<str:kind>/<str:identifier>/"
REQUEST = f"{LIBRARY_PATH}requests/<int:pk>/"

urlpatterns = [
    path("library/", home.choose, name="library"),
    path(LIBRARY_PATH, home.home, name="library-home"),
    path(f"{LIBRARY_PATH}items/", items.browse, name="library-items"),
    path(ITEM, items.item, name="library-item"),
    path(f"{ITEM}uses/", items.uses, name="library-item-uses"),
    path(f"{ITEM}compare/", items.comparison, name="library-item-compare"),
    path(REQUEST, requests.change_request, name="library-request"),
]
