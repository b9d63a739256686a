from decimal import Decimal
from typing import Any

from django.utils import timezone
from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from core.accounts.actors import signed_in
from core.api import LARGEST_ID
from core.models import Organisation
from studies.design.checks import finding_texts
from studies.models import NUMBER_LENGTH, ProtocolVersion, State, Study, StudyRole
from studies.roles import Role
from studies.starting.attributes import NAMES
from studies.starting.models import TITLE_LENGTH, VALUE_LENGTH, StudyAttribute
from studies.store.nodes import Node, Value


@extend_schema_field({"type": "string", "enum": State.values}, component_name="VersionState")
class StateField(serializers.ReadOnlyField):
    """Named in the schema, where a job's state would otherwise claim the same name."""


@extend_schema_field(int)
class OrganisationField(serializers.PrimaryKeyRelatedField[Organisation]):
    def __init__(self, **kwargs: Any) -> None:
        super().__init__(pk_field=serializers.IntegerField(), **kwargs)

    def get_queryset(self) -> Any:
        return Organisation.objects.visible_to(signed_in(self.context["request"]))


class WhereSerializer(serializers.Serializer[Study]):
    """What picks a new study's standards collection."""

    organisation = OrganisationField()
    effective_date = serializers.DateField(default=timezone.localdate, help_text="Today, or earlier.")


class StartSerializer(WhereSerializer):
    """`/study-choices/` lists the values of the attributes. An authorised number brings its own."""

    number = serializers.CharField(max_length=NUMBER_LENGTH, help_text="The protocol number.")
    title = serializers.CharField(max_length=TITLE_LENGTH)
    acronym = serializers.CharField(max_length=VALUE_LENGTH, required=False, allow_blank=True)
    copy_of = serializers.IntegerField(
        required=False, allow_null=True, min_value=1, max_value=LARGEST_ID, help_text="A study's id."
    )

    def get_fields(self) -> dict[str, Any]:
        attributes = {name: serializers.CharField(required=False, allow_blank=True) for name in NAMES}
        return super().get_fields() | attributes


class StudyAttributeSerializer(serializers.ModelSerializer[StudyAttribute]):
    class Meta:
        model = StudyAttribute
        fields = ["name", "value", "label"]


class DisablingSerializer(serializers.Serializer[Study]):
    reason = serializers.CharField(max_length=2000, default="", allow_blank=True)


class StudySerializer(serializers.ModelSerializer[Study]):
    """The title, phase, version and state are those of the newest version."""

    title = serializers.CharField(read_only=True)
    phase = serializers.CharField(read_only=True)
    attributes = StudyAttributeSerializer(many=True, read_only=True)
    version = serializers.SerializerMethodField()
    state = StateField()
    changed_at = serializers.DateTimeField(read_only=True)

    class Meta:
        model = Study
        fields = [
            "id",
            "number",
            "title",
            "organisation",
            "effective_date",
            "phase",
            "attributes",
            "version",
            "state",
            "is_synthetic",
            "is_disabled",
            "disabled_reason",
            "created_at",
            "changed_at",
        ]
        read_only_fields = fields

    def get_version(self, study: Any) -> str:
        return f"{study.major}.{study.minor}"


class MoveSerializer(serializers.Serializer[Study]):
    organisation = OrganisationField()


class VersionSerializer(serializers.ModelSerializer[ProtocolVersion]):
    number = serializers.CharField(read_only=True)
    state = StateField()

    class Meta:
        model = ProtocolVersion
        fields = ["number", "state", "title", "phase", "collection", "changed_at"]


class VersionDetailSerializer(VersionSerializer):
    findings = serializers.SerializerMethodField(help_text="What is missing or doubtful in the design.")

    class Meta(VersionSerializer.Meta):
        fields = [*VersionSerializer.Meta.fields, "findings"]

    def get_findings(self, version: ProtocolVersion) -> list[str]:
        return finding_texts(version.design())


class DesignSerializer(serializers.Serializer[dict[str, Any]]):
    hash = serializers.CharField()
    sections = serializers.DictField(
        help_text="Each section's facts and nodes. Nodes refer to one another by uid."
    )


class RoleSerializer(serializers.Serializer[StudyRole]):
    id = serializers.IntegerField(read_only=True)
    study = serializers.IntegerField(source="content_object_id", min_value=1)
    user = serializers.CharField(source="user.username", help_text="The user name.")
    name = serializers.CharField(source="user.name", read_only=True)
    role = serializers.ChoiceField(Role.choices)


def as_json(value: Any) -> Any:
    """A node or value with all its fields, less what an import left that we do not model."""
    match value:
        case Value():
            hidden = {"extra"} if isinstance(value, Node) else {"extra", "uid"}
            return {name: as_json(field) for name, field in value.fields().items() if name not in hidden}
        case dict():
            return {key: as_json(member) for key, member in value.items()}
        case tuple():
            return [as_json(member) for member in value]
        case Decimal():
            return format(value, "f")
    return value
