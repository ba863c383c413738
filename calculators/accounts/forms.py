from typing import Any

from django import forms
from django.contrib.auth.forms import AuthenticationForm, PasswordResetForm, UserCreationForm
from django.contrib.auth.models import User
from django.utils.translation import gettext_lazy as _

from calculators.accounts.addresses import AddressField

NAME_FIELDS = ("last_name", "first_name", "email")
LABELS = {
    "username": _("Login name"),
    "last_name": _("Surname"),
    "first_name": _("Given name and patronymic"),
    "email": _("E-mail"),
}
HELP_TEXTS = {
    "username": _("Letters, digits and @ . + - _, with no spaces."),
    "first_name": _("Your name goes into the title block of your sheets, and your instructor sees it."),
    "email": _("Optional. Used to reset a forgotten password and for news of your reviews."),
}
WIDGETS = {
    "last_name": forms.TextInput({"autocomplete": "family-name"}),
    "first_name": forms.TextInput({"autocomplete": "given-name"}),
    "email": forms.EmailInput({"autocomplete": "email"}),
}
PASSWORD_HELP = _("At least 8 characters. Not digits alone, not a common password, and not like your name.")


class ProfileForm(forms.ModelForm):
    class Meta:
        model = User
        fields = NAME_FIELDS
        labels = LABELS
        help_texts = HELP_TEXTS
        widgets = WIDGETS
        field_classes = {"email": AddressField}


class SignUpForm(UserCreationForm):
    class Meta:
        model = User
        fields = ("username", *NAME_FIELDS)
        labels = LABELS
        help_texts = HELP_TEXTS
        widgets = WIDGETS
        field_classes = {"email": AddressField}

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["password1"].help_text = PASSWORD_HELP
        self.fields["password2"].help_text = ""


class ResetForm(PasswordResetForm):
    email = AddressField(label=LABELS["email"], max_length=254, widget=WIDGETS["email"])


class SignInForm(AuthenticationForm):
    error_messages = {
        **AuthenticationForm.error_messages,
        "invalid_login": _("The login name or the password is wrong. Check the keyboard layout and Caps Lock."),
    }

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["username"].label = LABELS["username"]
