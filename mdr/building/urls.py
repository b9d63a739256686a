from django.urls import path

from mdr.building import api, views
from mdr.page import API_PATH, LIBRARY_PATH

ITEM = "<str:kind>/<str:identifier>/"

urlpatterns = [
    path(f"{LIBRARY_PATH}chain/", views.chain_search, name="library-chain-search"),
    path(f"{LIBRARY_PATH}chain/{ITEM}", views.chain, name="library-chain"),
    path(f"{LIBRARY_PATH}activities/", views.activities, name="library-activities"),
    path(f"{LIBRARY_PATH}preview/{ITEM}<int:version>/", views.preview, name="library-template-preview"),
    path(f"{API_PATH}chain/{ITEM}", api.ChainWalk.as_view(), name="api-library-chain"),
    path(f"{API_PATH}activities/", api.ActivityNeeds.as_view(), name="api-library-activities"),
    path(f"{API_PATH}suited/", api.SuitedItems.as_view(), name="api-library-suited"),
    path(f"{API_PATH}preview/{ITEM}", api.TemplatePreview.as_view(), name="api-library-template-preview"),
]
