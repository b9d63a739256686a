from typing import Any

from rest_framework import serializers

from core.api import LARGEST_ID
from mdr.terminology.comparing import Difference
from mdr.terminology.kinds import OtherCode
from mdr.terminology.models import CdiscList, CdiscTerm, Release
from mdr.terminology.search import LIMIT, Hit


def texts(**options: Any) -> serializers.ListField:
    return serializers.ListField(child=serializers.CharField(), **options)


class TerminologyReleaseSerializer(serializers.ModelSerializer[Release]):
    class Meta:
        model = Release
        fields = ["id", "package", "date", "organisation", "list_count", "term_count", "loaded_at"]


class CdiscTermSerializer(serializers.ModelSerializer[CdiscTerm]):
    synonyms = texts(source="synonym_list")

    class Meta:
        model = CdiscTerm
        fields = ["code", "submission_value", "synonyms", "definition", "preferred_term"]


class CdiscListSerializer(serializers.ModelSerializer[CdiscList]):
    synonyms = texts(source="synonym_list")
    is_extensible = serializers.BooleanField()

    class Meta:
        model = CdiscList
        fields = [*CdiscTermSerializer.Meta.fields, "name", "is_extensible", "term_count"]


class WordsSerializer(serializers.Serializer[Any]):
    search = serializers.CharField(default="", allow_blank=True, max_length=400)


class ReleaseComparisonSerializer(WordsSerializer):
    since = serializers.IntegerField(
        default=None, max_value=LARGEST_ID, help_text="The id of any other release (default: the one before)."
    )
    change = serializers.CharField(default="", help_text="added, removed or changed")
    field = serializers.CharField(default="")


class TermDifferenceSerializer(serializers.Serializer[Difference]):
    change = serializers.CharField(help_text="added, removed or changed")
    codelist = serializers.CharField()
    codelist_name = serializers.CharField()
    code = serializers.CharField(help_text="Blank for the list itself.")
    submission_value = serializers.CharField()
    field = serializers.CharField(help_text="Blank for what is added or removed.")
    old = serializers.CharField()
    new = serializers.CharField()


class TermSearchSerializer(serializers.Serializer[Any]):
    search = serializers.CharField(max_length=400, help_text="A code, a value or a synonym, or part of one.")
    release = serializers.ListField(
        child=serializers.IntegerField(max_value=LARGEST_ID),
        required=False,
        max_length=12,
        help_text="Ids of releases (default: the newest of each package).",
    )
    limit = serializers.IntegerField(default=LIMIT, min_value=1, max_value=200)


class OtherCodeSerializer(serializers.Serializer[OtherCode]):
    system = serializers.CharField()
    code = serializers.CharField()


class TermHitSerializer(serializers.Serializer[Hit]):
    value = serializers.CharField(source="term.value")
    name = serializers.CharField(help_text="Its label, or NCI's preferred term.")
    code = serializers.CharField(source="term.code")
    synonyms = texts(source="term.synonyms")
    definition = serializers.CharField(source="term.definition")
    other_codes = OtherCodeSerializer(source="term.other_codes", many=True)
    code_list = serializers.CharField(help_text="CDISC's code for its list, or the identifier of yours.")
    list_name = serializers.CharField()
    release = serializers.IntegerField(source="release.pk", allow_null=True, help_text="Null for your lists.")


class IntoRequestSerializer(serializers.Serializer[Any]):
    request = serializers.IntegerField(
        default=None,
        allow_null=True,
        max_value=LARGEST_ID,
        help_text="The id of a draft change request of yours (default: a new one).",
    )


class DerivationSerializer(IntoRequestSerializer):
    identifier = serializers.CharField()
    name = serializers.CharField()
    codes = texts(default=list, help_text="Of the terms to take.")
    follows_whole_list = serializers.BooleanField(default=False, help_text="Take every term.")
    added = texts(default=list, help_text="Values of your own, which make it an extension.")


class DerivedSerializer(serializers.Serializer[Any]):
    request = serializers.IntegerField(source="request_id")
    version = serializers.IntegerField(source="pk")
