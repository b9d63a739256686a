from django.urls import path

from studies.page import VERSION_PATH
from studies.versions import api, review_views, views

API = f"api/v1/{VERSION_PATH}"

urlpatterns = [
    path("studies/<int:study>/versions/", views.history, name="study-versions"),
    path(f"{VERSION_PATH}review/", review_views.review, name="study-review"),
    path(f"{VERSION_PATH}submit/", review_views.submit, name="study-submit"),
    path(f"{VERSION_PATH}withdraw/", review_views.withdraw, name="study-withdraw"),
    path(f"{VERSION_PATH}reject/", review_views.reject, name="study-reject"),
    path(f"{VERSION_PATH}approve/", review_views.approve, name="study-approve"),
    path(f"{VERSION_PATH}amend/", views.amend, name="study-amend"),
    path(f"{VERSION_PATH}purpose/", views.purpose, name="study-purpose"),
    path(f"{VERSION_PATH}discard/", views.discard, name="study-discard"),
    path("api/v1/studies/<int:study>/version-history/", api.History.as_view(), name="api-version-history"),
    path(f"{API}review/", api.ReviewStatus.as_view(), name="api-version-review"),
    path(f"{API}submit/", api.Submit.as_view(), name="api-version-submit"),
    path(f"{API}withdraw/", api.Withdraw.as_view(), name="api-version-withdraw"),
    path(f"{API}reject/", api.Reject.as_view(), name="api-version-reject"),
    path(f"{API}approve/", api.Approve.as_view(), name="api-version-approve"),
    path(f"{API}amend/", api.Amend.as_view(), name="api-version-amend"),
    path(f"{API}purpose/", api.Purpose.as_view(), name="api-version-purpose"),
    path(f"{API}discard/", api.Discard.as_view(), name="api-version-discard"),
]
