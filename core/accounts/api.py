"""Token authentication. DRF imports this while it defines its views, so the view sets are elsewhere."""

from datetime import timedelta

from django.utils import timezone
from rest_framework import authentication, exceptions

from core.accounts.models import ApiToken, User, token_digest

# The last use is kept only this exactly, so that reading does not write each time.
USE_PRECISION = timedelta(minutes=5)


class TokenAuthentication(authentication.TokenAuthentication):
    def authenticate_credentials(self, key: str) -> tuple[User, ApiToken]:
        tokens = ApiToken.objects.filter(digest=token_digest(key), user__is_active=True)
        token = tokens.select_related("user").first()
        if token is None:
            raise exceptions.AuthenticationFailed("The token is wrong, or was revoked.")
        now = timezone.now()
        if token.last_used_at is None or now - token.last_used_at > USE_PRECISION:
            ApiToken.objects.filter(pk=token.pk).update(last_used_at=now)
        return token.user, token
