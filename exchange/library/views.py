from typing import Any

from django import forms
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.views.decorators.http import require_http_methods, require_POST

from core.errors import Invalid
from core.forms import DateInput
from core.refusals import form_refusals
from exchange.library.formats import LIBRARY_FORMATS, Wanted
from exchange.library.jobs import start_library_export, start_library_load
from exchange.library.loading import Options
from exchange.views import incoming
from mdr.page import library_of, render_page


class FilesInput(forms.FileInput):
    allow_multiple_selected = True


class FilesField(forms.FileField):
    widget = FilesInput

    def clean(self, data: Any, initial: Any = None) -> list[Any]:
        clean_one = super().clean
        return [clean_one(each, initial) for each in data or [None]]


class LoadForm(forms.Form):
    # An empty file is refused later, in the words used for every bad file.
    uploads = FilesField(
        label="Files", allow_empty_file=True, help_text="One or several, or a ZIP archive of them."
    )
    release = forms.DateField(
        label="Release date",
        required=False,
        widget=DateInput,
        help_text="For terminology, where neither the file nor its name gives the date.",
    )
    package = forms.CharField(required=False, max_length=60, help_text="Likewise, such as SDTM or Protocol.")
    sheet = forms.CharField(required=False, max_length=100, help_text="If a workbook has several that fit.")


class ExportForm(forms.Form):
    format = forms.ChoiceField(choices=[(name, name) for name in LIBRARY_FORMATS])
    package = forms.CharField(required=False, max_length=60)
    release = forms.DateField(required=False)
    since = forms.DateField(required=False)


@require_http_methods(["GET", "POST"])
def files(request: HttpRequest, organisation: int) -> HttpResponse:
    library = library_of(request, organisation, curating=True)
    form = LoadForm(request.POST, request.FILES) if request.method == "POST" else LoadForm()
    if form.is_valid():
        with form_refusals(form):
            given = form.cleaned_data
            job = start_library_load(
                library=library,
                files=[incoming(upload) for upload in given["uploads"]],
                options=Options(given["package"], given["release"], given["sheet"] or None),
                dry_run="dry_run" in request.POST,
            )
            return redirect(job)
    return render_page(
        request,
        library,
        "exchange/library_files.html",
        form=form,
        formats=[LIBRARY_FORMATS["library"], LIBRARY_FORMATS["concepts"]],
        releases=library.releases(),
    )


@require_POST
def export(request: HttpRequest, organisation: int) -> HttpResponse:
    library = library_of(request, organisation, curating=True)
    form = ExportForm(request.POST)
    if not form.is_valid():
        raise Invalid(f"The export cannot be made: {', '.join(form.errors)} is not valid.")
    name = form.cleaned_data.pop("format")
    return redirect(
        start_library_export(library=library, format_name=name, wanted=Wanted(**form.cleaned_data))
    )
