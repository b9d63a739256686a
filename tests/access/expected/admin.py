"""Django admin is for administrators alone. Everyone else gets a 403, whatever they ask for."""

from django.contrib.contenttypes.models import ContentType

from studies.models import Study
from tests.access.table import ADMINISTRATOR, May, Url


def make_objects(world):
    return {"study_type": ContentType.objects.get_for_model(Study).pk}


def admin_url(path, get=200, post=None, data=None):
    """The statuses are those that an administrator gets."""
    posting = May(ADMINISTRATOR, post or get, data or {})
    return Url(f"/admin/{path}", takes_any_method=True, get=May(ADMINISTRATOR, get), post=posting)


def model_urls(model, row, *, add, change=None, is_removable=False):
    """`add` and `change` are valid forms. With no `change`, a row can only be looked at."""
    return [
        admin_url(f"{model}/"),
        admin_url(f"{model}/add/", 200, 302, add),
        admin_url(f"{model}/{row}/", 302),
        admin_url(f"{model}/{row}/change/", 200, 302 if change else 403, change),
        admin_url(f"{model}/{row}/history/"),
        admin_url(f"{model}/{row}/delete/", *((200, 302) if is_removable else (403, 403)), {"post": "yes"}),
    ]


URLS = [
    admin_url(""),
    admin_url("core/"),
    admin_url("login/", 302),
    admin_url("logout/", 405, 302),
    admin_url("password_change/", 302),
    admin_url("password_change/done/", 200, 405),
    admin_url("autocomplete/?app_label=core&model_name=user&field_name=institution", 200, 405),
    admin_url("jsi18n/", 200, 405),
    admin_url("r/{study_type}/{study}/", 302),
    admin_url("nothing/here/", 404),
    *model_urls("core/user", "{user}", add={"username": "new"}, change={"username": "new"}),
    *model_urls("core/organisation", "{organisation}", add={"name": "New"}, change={"name": "New"}),
    *model_urls("core/institution", "{institution}", add={"name": "New"}, change={"name": "New"}),
]
