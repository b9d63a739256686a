from typing import Any

from rest_framework import serializers

from core.signatures.models import Signature


class SignatureSerializer(serializers.ModelSerializer[Signature]):
    binds = serializers.DictField(child=serializers.CharField(), help_text="What was signed, by name.")
    is_intact = serializers.BooleanField(help_text="Whether it still matches its seal.")

    class Meta:
        model = Signature
        fields = ["printed_name", "username", "signed_at", "meaning", "subject", "binds", "seal", "is_intact"]


class SigningSerializer(serializers.Serializer[dict[str, Any]]):
    password = serializers.CharField(
        write_only=True, trim_whitespace=False, help_text="Your own password. A token alone cannot sign."
    )
