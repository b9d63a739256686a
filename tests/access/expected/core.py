from django.contrib.auth.tokens import default_token_generator
from django.utils.http import urlsafe_base64_encode

from core.accounts.actors import OPERATOR
from core.accounts.services import create_institution, create_token, create_user
from core.audit.exporting import start_export
from core.models import AuditEntry
from tests.access.table import ADMINISTRATOR, ANYONE, API, AUDITORS, SIGNED_IN, May, Url
from tests.conftest import PASSWORD, finish

# The job, the token and the notification are the monitor's: not even an administrator sees them.
MONITOR = {"monitor"}
MEMBERS = SIGNED_IN - {"outsider"}
NEW_PASSWORD = dict.fromkeys(["new_password1", "new_password2"], "nine grey geese flying")
NAMED = {"name": "New"}
# Refused before the row is looked for, so the 403 tells nothing of it.
RENAME = May(SIGNED_IN, 403, NAMED, but={"administrator": 200})
CSV = {"file_type": "csv"}


def make_objects(world):
    monitor, study = world.people["monitor"], world.version.study
    forgetful = create_user(actor=OPERATOR, username="forgetful")
    return {
        "user": monitor.pk,
        "organisation": study.organisation_id,
        "institution": create_institution(actor=OPERATOR, name="A hospital").pk,
        "token": create_token(actor=monitor, user=monitor, name="A script")[0].pk,
        "job": finish(start_export(actor=monitor, chain=study.chain, file_type="csv", filters={})).pk,
        "notification": monitor.notifications.get().pk,
        "entry": AuditEntry.objects.filter(chain=study.chain).earliest("number").pk,
        "reset": "/".join(
            [urlsafe_base64_encode(b"%d" % forgetful.pk), default_token_generator.make_token(forgetful)]
        ),
    }


PAGES = [
    Url("/", get=May(SIGNED_IN, 302)),
    Url("/healthz", get=ANYONE),
    Url("/signed-in/", get=SIGNED_IN),
    Url("/sign-in/", get=ANYONE, post=May(ANYONE, 302, {"username": "stranger", "password": PASSWORD})),
    Url("/sign-out/", post=May(SIGNED_IN, 302)),
    Url(
        "/password/change/",
        get=SIGNED_IN,
        post=May(SIGNED_IN, 302, {"old_password": PASSWORD, **NEW_PASSWORD}),
    ),
    Url("/password/reset/", get=ANYONE, post=May(ANYONE, 302, {"email": "ada@example.org"})),
    Url("/password/reset/{reset}/", get=May(ANYONE, 302), post=May(ANYONE, 302)),
    Url("/profile/", get=SIGNED_IN, post=May(SIGNED_IN, 302, NAMED)),
    Url("/profile/tokens/", post=May(SIGNED_IN, 200, {"token-name": "New"})),
    Url("/profile/tokens/{token}/revoke/", seen_by=MONITOR, post=May(MONITOR, 302)),
    Url("/audit/?chain=system", seen_by=ADMINISTRATOR, get=ADMINISTRATOR, post=May(ADMINISTRATOR, 302, CSV)),
    Url("/audit/?chain=study:{study}", seen_by=AUDITORS, get=AUDITORS, post=May(AUDITORS, 302, CSV)),
    Url("/jobs/", get=SIGNED_IN),
    Url("/jobs/{job}/", seen_by=MONITOR, get=MONITOR),
    Url("/jobs/{job}/download/", seen_by=MONITOR, get=MONITOR),
    Url("/notifications/", get=SIGNED_IN),
    Url("/notifications/read/", post=May(SIGNED_IN, 302)),
    Url("/notifications/{notification}/open/", seen_by=MONITOR, post=May(MONITOR, 302)),
]
ROUTES = [
    Url(API + "/docs/", get=SIGNED_IN),
    Url(API + "/schema/", get=SIGNED_IN),
    Url(API + "/audit-entries/", get=SIGNED_IN),
    Url(API + "/audit-entries/chains/", get=SIGNED_IN),
    Url(
        API + "/audit-entries/export/", seen_by=AUDITORS, post=May(AUDITORS, 202, {"chain": "study:{study}"})
    ),
    Url(API + "/audit-entries/{entry}/", seen_by=AUDITORS, get=AUDITORS),
    Url(API + "/institutions/", get=SIGNED_IN, post=May(ADMINISTRATOR, 201, NAMED)),
    Url(API + "/institutions/{institution}/", get=SIGNED_IN, patch=RENAME),
    Url(API + "/jobs/", get=SIGNED_IN),
    Url(API + "/jobs/{job}/", seen_by=MONITOR, get=MONITOR),
    Url(API + "/jobs/{job}/download/", seen_by=MONITOR, get=MONITOR),
    Url(API + "/notifications/", get=SIGNED_IN),
    Url(API + "/notifications/read-all/", post=May(SIGNED_IN, 204)),
    Url(API + "/notifications/{notification}/", seen_by=MONITOR, get=MONITOR),
    Url(API + "/notifications/{notification}/read/", seen_by=MONITOR, post=May(MONITOR, 204)),
    Url(API + "/organisations/", get=SIGNED_IN, post=May(ADMINISTRATOR, 201, NAMED)),
    Url(API + "/organisations/{organisation}/", seen_by=MEMBERS, get=MEMBERS, patch=RENAME),
    Url(API + "/tokens/", get=SIGNED_IN, post=May(SIGNED_IN, 201, NAMED)),
    Url(API + "/tokens/{token}/", seen_by=MONITOR, get=MONITOR, delete=May(MONITOR, 204)),
    Url(API + "/users/", get=SIGNED_IN, post=May(ADMINISTRATOR, 201, {"username": "new"})),
    Url(API + "/users/me/", get=SIGNED_IN, patch=May(SIGNED_IN, 200, NAMED)),
    Url(API + "/users/{user}/", seen_by=MONITOR | ADMINISTRATOR, get=MONITOR | ADMINISTRATOR, patch=RENAME),
]
URLS = PAGES + ROUTES
