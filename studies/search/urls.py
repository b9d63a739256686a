from django.urls import path

from studies.search import api, views

urlpatterns = [
    path("search/", views.search, name="search"),
    path("api/v1/search/", api.Search.as_view(), name="api-search"),
]
