"""Reads the environment for the settings, and refuses a malformed value with a hint."""

import os
import re
import sys
import warnings
import zoneinfo
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit

import environ
from django.core.exceptions import ImproperlyConfigured

LOOPBACK_HOSTS = ["localhost", "127.0.0.1", "[::1]"]
SQLITE = "django.db.backends.sqlite3"
POSTGRESQL = "django.db.backends.postgresql"
SMTP = "django.core.mail.backends.smtp.EmailBackend"
SMTP_PORTS = {"smtp": 25, "smtps": 587, "smtp+tls": 587, "smtp+ssl": 465}
ENCODING_HINT = "Percent-encode the password: write / as %2F, ? as %3F, # as %23, @ as %40 and % as %25"


def text(name: str) -> str:
    return os.environ.get(name, "").strip()


def _refusal(name: str, expected: str) -> ImproperlyConfigured:
    # The value is left out: a URL may hold a password.
    return ImproperlyConfigured(f"{name} must be {expected}.")


def flag(name: str) -> bool:
    value = text(name).lower()
    if value not in ("", "0", "false", "no", "1", "true", "yes"):
        raise _refusal(name, "1 or 0")
    return value in ("1", "true", "yes")


def count(name: str, default: int) -> int:
    value = text(name) or str(default)
    if not value.isdecimal():
        raise _refusal(name, "a whole number")
    return int(value)


def data_dir() -> Path:
    if given := text("PRIVOD_DATA_DIR"):
        return Path(given).expanduser().resolve()
    usual = {"win32": "AppData/Local", "darwin": "Library/Application Support"}.get(sys.platform, ".local/share")
    return Path(text("XDG_DATA_HOME") or Path.home() / usual) / "privod"


def time_zone() -> str:
    name = text("PRIVOD_TIME_ZONE") or "UTC"
    try:
        zoneinfo.ZoneInfo(name)
    except (KeyError, ValueError, OSError):
        raise _refusal("PRIVOD_TIME_ZONE", "a time zone such as Europe/Kyiv or Europe/Minsk") from None
    return name


def site_url() -> str:
    url = text("PRIVOD_URL").rstrip("/")
    try:
        parts = urlsplit(url)
        is_origin = parts.hostname and parts.port != 0 and url == f"{parts.scheme}://{parts.netloc}"
    except ValueError:
        is_origin = False
    if url and not (is_origin and url.startswith(("http://", "https://"))):
        raise _refusal("PRIVOD_URL", "the site's address with no path, such as https://privod.example.edu")
    return url


def allowed_hosts(url: str) -> list[str]:
    listed = text("PRIVOD_ALLOWED_HOSTS").replace(",", " ").split()
    host = urlsplit(url).hostname
    return [*([f"[{host}]" if ":" in host else host] if host else []), *listed, *LOOPBACK_HOSTS]


def _parse_url(name: str, parser: Any) -> dict[str, Any]:
    try:
        with warnings.catch_warnings(action="ignore"):
            return dict(parser(text(name)))
    except (ImproperlyConfigured, KeyError, ValueError):
        return {}


def _is_database_name(name: str | None) -> bool:
    """After a bare slash in the password, the rest of the URL is read as the name."""
    return bool(name and not re.search("@.*/", name))


def database(folder: Path) -> dict[str, Any]:
    config: dict[str, Any] = {"ENGINE": SQLITE, "NAME": str(folder / "privod.sqlite3")}
    if text("DATABASE_URL"):
        config = _parse_url("DATABASE_URL", environ.Env.db_url_config)
    if config.get("ENGINE") == SQLITE:
        config["OPTIONS"] = {
            # A writer waits its turn at BEGIN, instead of failing halfway through its transaction.
            "transaction_mode": "IMMEDIATE",
            "timeout": 30,
            "init_command": "PRAGMA synchronous=FULL",
        }
    elif config.get("ENGINE") == POSTGRESQL and _is_database_name(config.get("NAME")):
        config["OPTIONS"] = {"connect_timeout": 5, **config.get("OPTIONS", {})}
        config["DISABLE_SERVER_SIDE_CURSORS"] = True  # they outlive a transaction, which a pooler does not allow
    else:
        raise _refusal("DATABASE_URL", f"of the form postgres://USER:PASSWORD@HOST:PORT/NAME. {ENCODING_HINT}")
    return {"CONN_MAX_AGE": 300, "CONN_HEALTH_CHECKS": True, **config}


def _smtp(config: dict[str, Any]) -> dict[str, Any]:
    """Empty if there is no host, or if a sign in the password has ended the host's part too early."""
    parts = urlsplit(text("EMAIL_URL"))
    if not parts.hostname or "@" in parts.path + parts.query + parts.fragment:
        return {}
    port = parts.port or SMTP_PORTS[parts.scheme]
    return config | {"EMAIL_BACKEND": "calculators.operations.smtp.EmailBackend", "EMAIL_PORT": port}


def email(url: str) -> dict[str, Any]:
    """Django's e-mail settings; none if no mail server is configured."""
    if not text("EMAIL_URL"):
        return {}
    config = _parse_url("EMAIL_URL", environ.Env.email_url_config)
    if config.get("EMAIL_BACKEND") == SMTP:
        config = _smtp(config)
    if "EMAIL_BACKEND" not in config:
        raise _refusal("EMAIL_URL", f"of the form smtp+tls://USER:PASSWORD@HOST:587. {ENCODING_HINT}")
    if not url:
        raise _refusal("PRIVOD_URL", "set along with EMAIL_URL, because letters link to the site")
    return {**config, "DEFAULT_FROM_EMAIL": text("PRIVOD_EMAIL_FROM") or f"privod@{urlsplit(url).hostname}"}
