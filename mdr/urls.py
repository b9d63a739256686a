from django.urls import include, path

urlpatterns = [
    path("", include("mdr.api.urls")),
    path("", include("mdr.views.urls")),
    path("", include("mdr.terminology.urls")),
    path("", include("mdr.concepts.urls")),
    path("", include("mdr.building.urls")),
    path("", include("mdr.properties.urls")),
]
