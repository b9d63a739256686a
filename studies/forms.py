from typing import Any

from django import forms

from core.models import Organisation, User
from studies.access import organisations_to_start_in, possible_members
from studies.models import NUMBER_LENGTH, Study
from studies.roles import Role


class NumberForm(forms.Form):
    """Where a new study goes."""

    number = forms.CharField(
        label="Protocol number",
        max_length=NUMBER_LENGTH,
        help_text="It names the study here, and never changes.",
    )
    organisation = forms.ModelChoiceField(Organisation.objects.none(), empty_label=None)

    def __init__(self, actor: User, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        field: Any = self.fields["organisation"]
        field.queryset = organisations_to_start_in(actor)


class PersonField(forms.ModelChoiceField):
    def label_from_instance(self, user: Any) -> str:
        # Two people may have one name.
        return f"{user.name} ({user.username})" if user.name else str(user.username)


def role_field() -> forms.TypedChoiceField:
    return forms.TypedChoiceField(label="Role", choices=[("", "Choose…"), *Role.choices], coerce=Role)


class RoleForm(forms.Form):
    user = PersonField(User.objects.none(), label="Person", empty_label="Choose…")
    role = role_field()

    def __init__(self, study: Study, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        field: Any = self.fields["user"]
        field.queryset = possible_members(study)
