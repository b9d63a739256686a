from django import forms


class UploadForm(forms.Form):
    # An empty file is refused later, in the words used for every bad file.
    file = forms.FileField(
        label="USDM file",
        allow_empty_file=True,
        help_text="CDISC USDM 4.0, as JSON. You will see what it holds before anything is stored.",
    )
