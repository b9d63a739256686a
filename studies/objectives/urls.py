from django.urls import path

from studies.objectives import api, views
from studies.page import VERSION_PATH

PAGES, API = f"{VERSION_PATH}objectives/", f"api/v1/{VERSION_PATH}objectives/"

urlpatterns = [
    path(f"{PAGES}preview/", views.preview, name="study-statement-preview"),
    path(f"{PAGES}redraw/", views.redraw, name="study-statement-redraw"),
    path(f"{PAGES}renew/", views.renew, name="study-statements-renew"),
    path(f"{API}templates/", api.FittingTemplates.as_view(), name="api-study-statement-templates"),
    path(f"{API}proposals/", api.TemplateProposals.as_view(), name="api-study-statement-proposals"),
    path(f"{API}preview/", api.StatementPreview.as_view(), name="api-study-statement-preview"),
    path(f"{API}renew/", api.StatementRenewal.as_view(), name="api-study-statements-renew"),
]
