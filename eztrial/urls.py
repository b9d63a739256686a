from django.contrib import admin
from django.urls import include, path
from drf_spectacular.views import SpectacularAPIView
from rest_framework.routers import SimpleRouter

from core.accounts.viewsets import InstitutionViewSet, OrganisationViewSet, TokenViewSet, UserViewSet
from core.api import ApiDocs
from core.audit.api import AuditEntryViewSet
from core.jobs.api import JobViewSet
from core.notifications.api import NotificationViewSet
from studies.api import RoleViewSet, StudyViewSet
from studies.starting.current import home

admin.autodiscover()

# Names start with "api-", to keep them apart from the pages' names.
router = SimpleRouter()
router.register("audit-entries", AuditEntryViewSet, "api-audit-entry")
router.register("institutions", InstitutionViewSet, "api-institution")
router.register("jobs", JobViewSet, "api-job")
router.register("notifications", NotificationViewSet, "api-notification")
router.register("organisations", OrganisationViewSet, "api-organisation")
router.register("roles", RoleViewSet, "api-role")
router.register("studies", StudyViewSet, "api-study")
router.register("tokens", TokenViewSet, "api-token")
router.register("users", UserViewSet, "api-user")

urlpatterns = [
    path("", home, name="home"),
    path("", include("core.urls")),
    path("", include("mdr.urls")),
    path("", include("studies.urls")),
    path("", include("designer.urls")),
    path("", include("soa.urls")),
    path("", include("exchange.urls")),
    path("admin/", admin.site.urls),
    path("api/v1/", include(router.urls)),
    path("api/v1/schema/", SpectacularAPIView.as_view(), name="api-schema"),
    path("api/v1/docs/", ApiDocs.as_view(), name="api-docs"),
]

handler400 = "core.views.bad_request"
handler403 = "core.views.forbidden"
handler404 = "core.views.not_found"
handler500 = "core.views.server_error"
