from django.urls import path

from studies.page import VERSION_PATH
from studies.standards import api, own_views, views

STANDARDS = f"{VERSION_PATH}standards/"
MOVE = f"{STANDARDS}collections/<int:pk>/"
OWN = f"{STANDARDS}own/<str:kind>/<str:identifier>/"

urlpatterns = [
    path(STANDARDS, views.standards, name="study-standards"),
    path(MOVE, views.move, name="study-standards-move"),
    path(f"{STANDARDS}new/<str:kind>/", own_views.editor, name="study-own-new"),
    path(f"{STANDARDS}options/", own_views.options, name="study-own-options"),
    path(OWN, own_views.own_item, name="study-own-item"),
    path(f"{OWN}edit/", own_views.editor, name="study-own-edit"),
    path(f"{OWN}remove/", own_views.remove, name="study-own-remove"),
    path("studies/<int:study>/offers/", views.offers, name="study-offers"),
    path(f"api/v1/{STANDARDS}", api.StandardsDetail.as_view(), name="api-standards"),
    path(f"api/v1/{MOVE}", api.CollectionMove.as_view(), name="api-standards-move"),
    path(f"api/v1/{OWN}", api.OwnItemDetail.as_view(), name="api-own-item"),
    path(f"api/v1/{OWN}offer/", api.OwnItemOffer.as_view(), name="api-own-offer"),
    path("api/v1/studies/<int:study>/offers/", api.OfferList.as_view(), name="api-offers"),
]
