from django.contrib.auth.views import LogoutView
from django.urls import path

from core import views
from core.accounts import views as accounts
from core.audit.views import AnyTrailView
from core.jobs import views as jobs
from core.notifications import views as notifications

urlpatterns = [
    path("healthz", views.healthz, name="healthz"),
    path("sign-in/", accounts.SignIn.as_view(), name="sign-in"),
    path("signed-in/", accounts.still_signed_in, name="still-signed-in"),
    path("sign-out/", LogoutView.as_view(), name="sign-out"),
    path("password/change/", accounts.change_password, name="password-change"),
    path("password/reset/", accounts.request_reset, name="password-reset"),
    path("password/reset/<uidb64>/<token>/", accounts.ConfirmReset.as_view(), name="password-reset-confirm"),
    path("profile/", accounts.profile, name="profile"),
    path("profile/tokens/", accounts.create_token, name="token-create"),
    path("profile/tokens/<int:pk>/revoke/", accounts.revoke_token, name="token-revoke"),
    path("audit/", AnyTrailView.as_view(), name="audit-trail"),
    path("jobs/", jobs.JobList.as_view(), name="job-list"),
    path("jobs/<uuid:pk>/", jobs.job_detail, name="job-detail"),
    path("jobs/<uuid:pk>/download/", jobs.job_download, name="job-download"),
    path("notifications/", notifications.NotificationList.as_view(), name="notification-list"),
    path("notifications/read/", notifications.read_all, name="notification-read-all"),
    path("notifications/<int:pk>/open/", notifications.open_notification, name="notification-open"),
]
