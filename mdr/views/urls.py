from django.urls import path

from mdr.page import LIBRARY_PATH
from mdr.views import collections, editing, home, items, requests

ITEM = f"{LIBRARY_PATH}items/<str:kind>/<str:identifier>/"
REQUEST = f"{LIBRARY_PATH}requests/<int:pk>/"
COLLECTIONS = f"{LIBRARY_PATH}collections/"

urlpatterns = [
    path("library/", home.choose, name="library"),
    path(LIBRARY_PATH, home.home, name="library-home"),
    path(f"{LIBRARY_PATH}items/", items.browse, name="library-items"),
    path(ITEM, items.item, name="library-item"),
    path(f"{ITEM}uses/", items.uses, name="library-item-uses"),
    path(f"{ITEM}compare/", items.comparison, name="library-item-compare"),
    path(f"{ITEM}edit/", editing.edit, name="library-item-edit"),
    path(f"{ITEM}retire/", editing.retire, name="library-item-retire"),
    path(f"{ITEM}delete/", editing.delete, name="library-item-delete"),
    path(f"{LIBRARY_PATH}new/<str:kind>/", editing.new_item, name="library-item-new"),
    path(f"{LIBRARY_PATH}options/", editing.picker_options, name="library-options"),
    path(f"{LIBRARY_PATH}requests/", requests.change_requests, name="library-requests"),
    path(f"{LIBRARY_PATH}requests/new/", requests.new_request, name="library-request-new"),
    path(REQUEST, requests.change_request, name="library-request"),
    path(f"{REQUEST}reword/", requests.reword, name="library-request-reword"),
    path(f"{REQUEST}submit/", requests.submit, name="library-request-submit"),
    path(f"{REQUEST}send-back/", requests.send_back, name="library-request-send-back"),
    path(f"{REQUEST}release/", requests.release, name="library-request-release"),
    path(f"{REQUEST}withdraw/", requests.withdraw, name="library-request-withdraw"),
    path(f"{REQUEST}drop/<str:kind>/<str:identifier>/", requests.drop, name="library-request-drop"),
    path(COLLECTIONS, collections.collections, name="library-collections"),
    path(f"{COLLECTIONS}publish/", collections.publish, name="library-collection-publish"),
    path(f"{COLLECTIONS}compare/", collections.comparison, name="library-collection-compare"),
    path(f"{COLLECTIONS}<int:pk>/", collections.collection, name="library-collection"),
    path(f"{COLLECTIONS}<int:pk>/delete/", collections.delete, name="library-collection-delete"),
]
