from django import forms


class SigningForm(forms.Form):
    """Add what the signer read as hidden fields. Mark the view with `sensitive_post_parameters`."""

    password = forms.CharField(
        label="Your password",
        strip=False,
        # Asks the browser not to fill it in: typing it is the act of signing.
        widget=forms.PasswordInput({"autocomplete": "new-password"}),
    )
