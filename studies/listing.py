"""The list of studies: its filters, and its export."""

from collections.abc import Mapping
from typing import Any

import django_filters
from django import forms
from django.db.models import OuterRef, Q, QuerySet, Subquery

from core.accounts.actors import signed_in
from core.errors import Invalid
from core.jobs.running import Run
from core.jobs.services import start_job
from core.models import Job, Organisation, User
from core.tables.writing import Sheet, write_csv, write_xlsx
from studies.models import State, Study, StudyQuerySet
from studies.starting.attributes import ATTRIBUTES, NAMES
from studies.starting.models import StudyAttribute

COLUMNS = ["protocol_number", "title", "organisation", "phase", "version", "state", "synthetic", "disabled"]
COLUMNS += [name for name in NAMES if name != "phase"]
SORTS = {"number", "title", "organisation", "phase", "state", "changed_at"}


def listed_studies(user: User) -> StudyQuerySet:
    return (
        Study.objects.visible_to(user)
        .with_newest_version()
        .select_related("organisation")
        .prefetch_related("attributes")
    )


def in_order(studies: QuerySet[Any], sort: str) -> QuerySet[Any]:
    if sort.removeprefix("-") == "phase":
        # As it is shown. Files word the same phase in many ways.
        shown = StudyAttribute.objects.filter(study=OuterRef("pk"), name="phase").values("label")[:1]
        return studies.alias(phase_label=Subquery(shown)).order_by(f"{sort}_label", "pk")
    return studies.order_by(sort, "pk") if sort.removeprefix("-") in SORTS else studies


class AttributeFilter(django_filters.CharFilter):
    def __init__(self, name: str) -> None:
        label = next(attribute.label for attribute in ATTRIBUTES if attribute.name == name)
        super().__init__(name, label=label, widget=forms.Select)

    def filter(self, studies: QuerySet[Study], value: str) -> QuerySet[Study]:
        held = StudyAttribute.objects.filter(name=self.field_name, value=value)
        return studies.filter(pk__in=held.values("study")) if value else studies


class StudyFilter(django_filters.FilterSet):
    q = django_filters.CharFilter(label="Number or title", method="search")
    organisation = django_filters.ModelChoiceFilter(empty_label="Any", queryset=Organisation.objects.all())
    state = django_filters.ChoiceFilter(label="State", empty_label="Any", choices=State.choices)
    programme = AttributeFilter("programme")
    compound = AttributeFilter("compound")
    therapeutic_area = AttributeFilter("therapeutic_area")
    indication = AttributeFilter("indication")
    study_type = AttributeFilter("study_type")
    phase = AttributeFilter("phase")
    participant_type = AttributeFilter("participant_type")

    def __init__(self, *args: Any, request: Any = None, **kwargs: Any) -> None:
        super().__init__(*args, request=request, **kwargs)
        if request:
            self.filters["organisation"].queryset = Organisation.objects.visible_to(signed_in(request))

    def page_form(self) -> forms.Form:
        """It offers only the attributes' values that the listed studies have."""
        held = StudyAttribute.objects.filter(study__in=self.queryset.values("pk"))
        rows = held.order_by("label").values_list("name", "value", "label").distinct()
        form: forms.Form = self.form
        for attribute in ATTRIBUTES:
            field = form.fields[attribute.name]
            labels = {value: label for name, value, label in rows if name == attribute.name}
            field.widget.choices = [("", "Any"), *labels.items()]
            if not labels:
                field.widget = forms.HiddenInput()
        return form

    def search(self, studies: QuerySet[Study], name: str, text: str) -> QuerySet[Study]:
        for word in text.split()[:20]:
            studies = studies.filter(Q(number__icontains=word) | Q(title__icontains=word))
        return studies


def start_list_export(*, actor: User, file_type: str, filters: Mapping[str, Any]) -> Job:
    if file_type not in ("csv", "xlsx"):
        raise Invalid("Choose csv or xlsx.", field="file_type")
    chosen = {name: str(filters[name]) for name in StudyFilter.base_filters if filters.get(name)}
    arguments = {"file_type": file_type, "filters": chosen, "sort": str(filters.get("sort", ""))}
    return start_job(
        actor=actor, kind="study-list-export", title="Export the list of studies", arguments=arguments
    )


def export_list(run: Run) -> None:
    file_type = run.arguments["file_type"]
    chosen = StudyFilter(run.arguments["filters"], listed_studies(run.actor))
    for name, errors in chosen.errors.items():
        raise Invalid(f"Filter “{name}”: {' '.join(errors)}")
    rows = [
        [
            s.number,
            s.title,
            s.organisation.name,
            s.labels.get("phase", ""),
            f"{s.major}.{s.minor}",
            State(s.state).label,
            s.is_synthetic,
            s.is_disabled,
            *(s.labels.get(name, "") for name in NAMES if name != "phase"),
        ]
        for s in in_order(chosen.qs, run.arguments["sort"])
    ]
    sheet = Sheet("Studies", COLUMNS, rows)
    content = write_csv(sheet) if file_type == "csv" else write_xlsx([sheet])
    with run.finishing() as outcome:
        outcome.file(f"studies.{file_type}", content)
        outcome.summary = f"The file lists {len(rows)} {'study' if len(rows) == 1 else 'studies'}."
