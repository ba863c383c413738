"""E-mail addresses as people paste them."""

from typing import Any

from django import forms


def plain_address(address: str) -> str:
    """Without the invisible marks, such as U+200E, that come along from a messenger and that no mail server takes."""
    return "".join(letter for letter in address if letter.isprintable()).strip()


class AddressField(forms.EmailField):
    def to_python(self, value: Any) -> str | None:
        return super().to_python(value and plain_address(str(value)))
