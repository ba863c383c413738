"""Tells where a request came from."""

from ipaddress import ip_address

from django.conf import settings
from django.http import HttpRequest


def client_address(request: HttpRequest) -> str:
    """The client's IP address. Of X-Forwarded-For only what our own proxies appended is believed."""
    forwarded = request.headers.get("X-Forwarded-For", "").split(",")
    if 0 < settings.PROXY_COUNT <= len(forwarded):
        try:
            return str(ip_address(forwarded[-settings.PROXY_COUNT].strip()))
        except ValueError:
            pass
    return str(request.META.get("REMOTE_ADDR", ""))
