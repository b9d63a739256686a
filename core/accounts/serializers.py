from rest_framework import serializers

from core.accounts.models import ApiToken, Institution, Organisation, User
from core.accounts.services import PROFILE_FIELDS

ACCESS_FIELDS = ["username", "organisations", "is_administrator", "is_curator", "is_active"]


class UserSerializer(serializers.ModelSerializer[User]):
    password = serializers.CharField(write_only=True, required=False, trim_whitespace=False)

    class Meta:
        model = User
        fields = ["id", *ACCESS_FIELDS, *PROFILE_FIELDS, "password"]


class ProfileSerializer(serializers.ModelSerializer[User]):
    class Meta:
        model = User
        fields = ["id", *ACCESS_FIELDS, *PROFILE_FIELDS]
        read_only_fields = ACCESS_FIELDS


class OrganisationSerializer(serializers.ModelSerializer[Organisation]):
    class Meta:
        model = Organisation
        fields = ["id", "name", "is_enterprise", "needs_authorisation"]


class InstitutionSerializer(serializers.ModelSerializer[Institution]):
    class Meta:
        model = Institution
        fields = ["id", "name", "address", "city", "country", "phone"]


class TokenSerializer(serializers.ModelSerializer[ApiToken]):
    class Meta:
        model = ApiToken
        fields = ["id", "name", "prefix", "created_at", "last_used_at"]


class NewTokenSerializer(TokenSerializer):
    secret = serializers.CharField(read_only=True, help_text="Shown only this once.")

    class Meta(TokenSerializer.Meta):
        fields = [*TokenSerializer.Meta.fields, "secret"]
