"""The list of items: its search, its filters and its export."""

from collections.abc import Mapping
from typing import Any

from django import forms
from django.db.models import Case, Count, Exists, OuterRef, Q, Subquery, When
from django.db.models.functions import Lower

from core.accounts.actors import user_of
from core.errors import Invalid
from core.jobs.running import Run
from core.jobs.services import start_job
from core.models import Job
from core.tables.writing import Cell, Sheet, write_csv, write_xlsx
from mdr.access import Library, open_library
from mdr.content.kinds import families
from mdr.governance.collections import versions_in
from mdr.governance.models import OPEN, Collection, ItemVersionQuerySet, State

COLUMNS = ["kind", "identifier", "name", "version", "state", "owner", "description"]
SORTS = {
    "name": "lower_name",
    "identifier": "item__identifier",
    "kind": "item__kind",
    "owner": "item__organisation__name",
    "state": "state",
    "released": "request__released_at",
}


def listed_versions(library: Library, state: str = "") -> ItemVersionQuerySet:
    """One for each item. With no state: the version in force, or else the one on its way."""
    versions = library.versions()
    same_item = versions.filter(
        item__kind=OuterRef("item__kind"), item__identifier=OuterRef("item__identifier")
    )
    if state == State.RETIRED:
        return versions.filter(
            ~Exists(
                versions.filter(item=OuterRef("item"), number__gt=OuterRef("number")).exclude(state__in=OPEN)
            ),
            state=state,
        )
    if state in OPEN:
        return versions.filter(state=state)
    if state == State.RELEASED or not library.may_curate:
        return library.released()
    return library.released() | versions.filter(
        ~Exists(same_item.filter(state=State.RELEASED)), state__in=OPEN
    )


def counted_families(versions: ItemVersionQuerySet) -> list[tuple[str, list[tuple[str, int]]]]:
    """Each family's kinds, with how many of the versions are of each."""
    counts = dict(versions.order_by().values_list("item__kind").annotate(Count("pk")))
    return [
        (family, [(cls.kind, counts.get(cls.kind, 0)) for cls in classes])
        for family, classes in families().items()
    ]


class ItemFilter(forms.Form):
    search = forms.CharField(
        required=False,
        widget=forms.SearchInput({"placeholder": "Name, identifier, code or synonym", "autocomplete": "off"}),
    )
    kind = forms.ChoiceField(required=False)
    state = forms.ChoiceField(required=False)
    owner = forms.ChoiceField(required=False)
    collection = forms.ModelChoiceField(
        Collection.objects.none(), required=False, empty_label="The library now"
    )

    def __init__(self, library: Library, data: Mapping[str, Any]) -> None:
        super().__init__(data)
        self.library = library
        fields: Any = self.fields
        fields["kind"].choices = [("", "Any")] + [
            (family, [(cls.kind, cls.plural[:1].upper() + cls.plural[1:]) for cls in classes])
            for family, classes in families().items()
        ]
        fields["collection"].queryset = library.collections()
        states = [choice for choice in State.choices if library.may_curate or choice[0] not in OPEN]
        fields["state"].choices = [("", "Current"), *states]
        fields["owner"].choices = [
            ("", "Any"),
            ("own", library.organisation),
            ("enterprise", "The enterprise"),
        ]
        if library.organisation.is_enterprise:
            del self.fields["owner"]

    def versions(self) -> ItemVersionQuerySet:
        """The closest names come first, unless a column is chosen to sort by."""
        if not self.is_valid():
            return self.library.versions().none()
        given = self.cleaned_data
        if given["collection"]:
            found = versions_in(given["collection"])
            found = found.filter(state=given["state"]) if given["state"] else found
        else:
            found = listed_versions(self.library, given["state"])
        found = found.matching(given["search"])
        if given["kind"]:
            found = found.filter(item__kind=given["kind"])
        if owner := given.get("owner"):
            found = found.filter(item__organisation__is_enterprise=owner == "enterprise")
        sort = self.data.get("sort", "")
        first: list[Any] = []
        if column := SORTS.get(sort.removeprefix("-")):
            first = [f"-{column}" if sort.startswith("-") else column]
        elif given["search"]:
            first = [_closeness(given["search"])]
        return found.alias(lower_name=Lower("name")).order_by(*first, "lower_name", "pk")


def with_open_state(library: Library, versions: ItemVersionQuerySet) -> ItemVersionQuerySet:
    """Adds `open_state`: that of the item's next version, if the reader may see one."""
    on_its_way = library.versions().filter(
        item__kind=OuterRef("item__kind"), item__identifier=OuterRef("item__identifier"), state__in=OPEN
    )
    return versions.annotate(open_state=Subquery(on_its_way.order_by().values("state")[:1]))


def start_list_export(*, library: Library, file_type: str, filters: Mapping[str, Any]) -> Job:
    user = user_of(library.actor)
    if file_type not in ("csv", "xlsx") or user is None:
        raise Invalid("Choose csv or xlsx.", field="file_type")
    chosen = {name: str(filters[name]) for name in (*ItemFilter.base_fields, "sort") if filters.get(name)}
    return start_job(
        actor=user,
        kind="library-list-export",
        title="Export the list of library items",
        arguments={"organisation": library.organisation.pk, "file_type": file_type, "filters": chosen},
        chain=library.chain,
    )


def export_list(run: Run) -> None:
    library, file_type = open_library(run.actor, run.arguments["organisation"]), run.arguments["file_type"]
    rows: list[list[Cell]] = [
        [
            *version.key,
            version.name,
            version.number,
            State(version.state).label,
            version.item.organisation.name,
            version.content.description,
        ]
        for version in ItemFilter(library, run.arguments["filters"]).versions()
    ]
    sheet = Sheet("Library items", COLUMNS, rows)
    content = write_csv(sheet) if file_type == "csv" else write_xlsx([sheet])
    with run.finishing() as outcome:
        outcome.file(f"library-items.{file_type}", content)
        outcome.summary = f"The file lists {len(rows):,} {'item' if len(rows) == 1 else 'items'}."


def _closeness(text: str) -> Case:
    return Case(
        When(Q(name__iexact=text) | Q(item__identifier__iexact=text), then=0),
        When(name__istartswith=text, then=1),
        When(name__icontains=text, then=2),
        default=3,
    )
