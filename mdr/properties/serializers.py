from typing import Any

from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from mdr.properties.choices import Choice
from mdr.properties.outline import Branch
from mdr.properties.sheet import Sheet, State

VALUES = (
    "A boolean is true or false, a compound an object by its parts, several values a list, the rest text."
)


class OutlinePropertySerializer(serializers.Serializer[Any]):
    identifier = serializers.CharField()
    name = serializers.CharField()
    type = serializers.CharField()


class OutlineGroupSerializer(serializers.Serializer[Branch]):
    identifier = serializers.CharField()
    key = serializers.CharField(help_text="For a section, its key in a design.")
    name = serializers.CharField(source="group.name")
    description = serializers.CharField(source="group.description")
    level = serializers.CharField(source="group.level", help_text="page, section or group.")
    built_in = serializers.CharField(source="group.built_in", allow_null=True)
    is_informational = serializers.BooleanField(source="group.is_informational")
    edit_after = serializers.ListField(
        source="group.edit_after",
        child=serializers.CharField(),
        help_text="It takes no edits until the sections with these identifiers are locked.",
    )
    lock_after = serializers.ListField(
        source="group.lock_after",
        child=serializers.CharField(),
        help_text="It cannot be locked until these are.",
    )
    properties = serializers.SerializerMethodField()
    groups = serializers.SerializerMethodField()

    @extend_schema_field(OutlinePropertySerializer(many=True))
    def get_properties(self, branch: Branch) -> list[dict[str, str]]:
        return [{"identifier": key, "name": p.name, "type": p.type} for key, p in branch.properties.items()]

    @extend_schema_field({"type": "array", "items": {"$ref": "#/components/schemas/OutlineGroup"}})
    def get_groups(self, branch: Branch) -> list[Any]:
        return [OutlineGroupSerializer(inner).data for inner in branch.branches]


class StandardsSerializer(serializers.Serializer[Any]):
    """With neither, the released versions are used."""

    collection = serializers.IntegerField(required=False, help_text="Use this collection's versions.")
    change_request = serializers.IntegerField(required=False, help_text="Use this request's drafts too.")


class PropertyValuesSerializer(serializers.Serializer[Any]):
    values = serializers.DictField(
        help_text=f"By property. Those outside the group count in its conditions. {VALUES}"
    )
    stored = serializers.DictField(
        required=False, help_text="What the study holds so far. Without this, it holds the defaults."
    )
    holders = serializers.DictField(
        child=serializers.ListField(child=serializers.CharField()),
        required=False,
        help_text="For user properties: by role, those who hold it.",
    )


class PropertyChoiceSerializer(serializers.Serializer[Choice]):
    value = serializers.CharField()
    label = serializers.CharField()  # type: ignore[assignment]
    code = serializers.CharField()


class PropertyStateSerializer(serializers.Serializer[State]):
    shown = serializers.BooleanField()
    editable = serializers.BooleanField()
    required = serializers.BooleanField()  # type: ignore[assignment]
    choices = PropertyChoiceSerializer(source="listing.choices", many=True, allow_null=True)
    notice = serializers.CharField(source="listing.notice", default="")
    value = serializers.JSONField(allow_null=True, help_text="Null where it is hidden, blank or wrong.")
    words = serializers.CharField()
    fault = serializers.CharField(help_text="Why the value is wrong, if it is.")
    lacks = serializers.CharField(help_text="What is still wanted. A draft may do without it.")


class PropertyCheckSerializer(serializers.Serializer[Sheet]):
    is_complete = serializers.BooleanField(help_text="Nothing is wrong, and nothing is lacking.")
    faults = serializers.DictField(child=serializers.CharField())
    lacking = serializers.DictField(child=serializers.CharField())
    changes = serializers.DictField(help_text="What would be stored. It has no hidden or read-only value.")
    properties = serializers.DictField(source="states", child=PropertyStateSerializer())
