"""The one-time link by which a new site gets its administrator."""

import secrets

from django.contrib.auth.models import User
from django.db import transaction
from django.urls import reverse
from django.utils.crypto import constant_time_compare

from calculators.accounts.models import SetupToken


def _is_wanted() -> bool:
    return not User.objects.filter(is_superuser=True).exists()


def setup_path() -> str | None:
    """The link's path, the same on every server; None once the site has an administrator."""
    if not _is_wanted():
        return None
    token, _ = SetupToken.objects.get_or_create(pk=1, defaults={"value": secrets.token_urlsafe(24)})
    return reverse("accounts:setup", args=[token.value])


def is_valid(token: str) -> bool:
    stored = SetupToken.objects.first()
    return stored is not None and constant_time_compare(stored.value, token) and _is_wanted()


@transaction.atomic
def appoint(user: User, token: str) -> bool:
    """Spend the token on saving `user` as the administrator. Of two who race for it, one is refused."""
    spent, _ = SetupToken.objects.filter(value=token).delete()
    if spent:
        user.is_staff = user.is_superuser = True
        user.save()
    return bool(spent)
