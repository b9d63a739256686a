from typing import Any

from django import forms
from django.contrib.auth import forms as auth_forms

from core.accounts import throttling
from core.accounts.backends import FAILURES_FOR_A_NAME
from core.accounts.models import User
from core.accounts.services import PROFILE_FIELDS

PASSWORD_HELP = (
    "At least 12 characters, not a common password, and not like your name. A few words work well."
)


class SignInForm(auth_forms.AuthenticationForm):
    error_messages = {
        **auth_forms.AuthenticationForm.error_messages,
        "invalid_login": "The user name or the password is wrong.",
    }

    def clean(self) -> dict[str, Any]:
        try:
            return super().clean()
        except throttling.Throttled as refusal:
            raise forms.ValidationError(refusal.message) from refusal


class NewPasswordForm(auth_forms.SetPasswordForm):
    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["new_password1"].help_text = PASSWORD_HELP
        self.fields["new_password2"].label = "New password again"
        self.fields["new_password2"].help_text = ""


class PasswordChangeForm(NewPasswordForm, auth_forms.PasswordChangeForm):
    def clean_old_password(self) -> str:
        # Or a screen left unattended would allow unlimited guesses.
        key = throttling.sign_in_key(self.user.get_username())
        try:
            attempts = throttling.count_attempt({key: FAILURES_FOR_A_NAME})
        except throttling.Throttled as refusal:
            raise forms.ValidationError(refusal.message) from refusal
        password = super().clean_old_password()
        throttling.take_back(attempts)
        return password


class ResetRequestForm(forms.Form):
    email = forms.EmailField(
        label="E-mail", widget=forms.EmailInput({"autocomplete": "email", "autofocus": True})
    )


class ProfileForm(forms.ModelForm):
    class Meta:
        model = User
        fields = PROFILE_FIELDS
        help_texts = {"email": "Notifications and password resets go here."}


class TokenForm(forms.Form):
    name = forms.CharField(label="What the new token is for", max_length=100)
