from rest_framework import serializers
from rest_framework.fields import BooleanField, CharField


class TiedTemplateSerializer(serializers.Serializer):
    identifier = CharField()
    name = CharField()
    mandatory = BooleanField()


class TiedVariableSerializer(serializers.Serializer):
    name = CharField()
    kind = CharField(source="owner.kind", help_text="sdtm-class or sdtm-domain.")
    identifier = CharField(source="owner.identifier")
    written_as = CharField()


class CanonicalPathSerializer(serializers.Serializer):
    path = CharField()
    about = CharField()
    templates = TiedTemplateSerializer(many=True)
    variables = TiedVariableSerializer(many=True)


class CanonicalElementSerializer(serializers.Serializer):
    identifier = CharField()
    name = CharField()
    paths = CanonicalPathSerializer(many=True)


class CanonicalPartSerializer(serializers.Serializer):
    name = CharField()
    about = CharField()
    elements = CanonicalElementSerializer(many=True)


class ConceptLeafSerializer(serializers.Serializer):
    path = CharField(source="leaf.path")
    item = CharField(source="leaf.item.label")
    type = CharField(source="leaf.item.type")
    origin = CharField(source="leaf.item.source", help_text="collected, fixed, assigned or derived.")
    cdash_name = CharField(source="leaf.cdash_name")
    place = CharField(help_text="variable, supplemental or none.")
    dataset = CharField()
    variable = CharField(help_text="For a supplemental qualifier, its QNAM.")
    written_as = CharField(help_text="What the variable holds instead of Yes, or of a null flavour.")
