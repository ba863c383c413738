"""The one settings file. All that differs between sites comes from the environment: see docs/deployment.md."""

import secrets
from typing import Any

from calculators import STATIC_DIR, TEMPLATES_DIR
from calculators.locale import LOCALE_DIR, compile_catalogues
from config import environment

DATA_DIR = environment.data_dir()
DEBUG = environment.flag("PRIVOD_DEBUG")

# Unless the key is given, calculators.operations.bootstrap replaces this throwaway with the one kept in the database.
SECRET_KEY_IS_GIVEN = bool(environment.text("PRIVOD_SECRET_KEY"))
SECRET_KEY = environment.text("PRIVOD_SECRET_KEY") or secrets.token_urlsafe(50)

INSTALLED_APPS = [
    "calculators.operations",
    "calculators.web",
    "standards",
    "calculators.accounts",
    "calculators.projects",
    "calculators.courses",
    "django.contrib.admin",
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.sessions",
    "django.contrib.messages",
    "django.contrib.staticfiles",
    "crispy_forms",
    "crispy_bootstrap5",
    "axes",
]

MIDDLEWARE = [
    "calculators.operations.health.health_check",
    "django.middleware.security.SecurityMiddleware",
    "calculators.web.middleware.content_security_policy",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.locale.LocaleMiddleware",
    "calculators.web.middleware.RequestLimits",
    "django.middleware.common.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "axes.middleware.AxesMiddleware",
    "calculators.web.middleware.AtomicWrites",
]

ROOT_URLCONF = "config.urls"
WSGI_APPLICATION = "config.wsgi.application"

TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "DIRS": [TEMPLATES_DIR],
        "APP_DIRS": True,
        "OPTIONS": {
            "context_processors": [
                "django.template.context_processors.request",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
            ],
        },
    }
]
CRISPY_ALLOWED_TEMPLATE_PACKS = CRISPY_TEMPLATE_PACK = "bootstrap5"
MESSAGE_TAGS = {10: "secondary", 40: "danger"}  # Bootstrap's names for debug and error

STATIC_URL = "/static/"
STATICFILES_DIRS = [STATIC_DIR]
WHITENOISE_USE_FINDERS = True  # served from where they are installed, with no collectstatic step
WHITENOISE_MAX_AGE = 0 if DEBUG else 600

# Storage. The caches are tables too, so that every server of a site sees the same ones.
DATABASES = {"default": environment.database(DATA_DIR)}
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"
CACHES = {
    "default": {
        "BACKEND": "django.core.cache.backends.db.DatabaseCache",
        "LOCATION": "privod_cache",
        "OPTIONS": {"MAX_ENTRIES": 2000},
    },
    # Rendered documents are kept apart, so that they never push out a rate limit's counter.
    "exports": {
        "BACKEND": "django.core.cache.backends.db.DatabaseCache",
        "LOCATION": "privod_exports",
        "TIMEOUT": 24 * 3600,
        "OPTIONS": {"MAX_ENTRIES": 300},
    },
}

# Languages
LANGUAGE_CODE = "ru"
LANGUAGES = [("ru", "Русский"), ("uk", "Українська"), ("en", "English")]
LANGUAGE_COOKIE_AGE = 365 * 24 * 3600
LANGUAGE_COOKIE_SAMESITE = "Lax"
LOCALE_PATHS = [LOCALE_DIR]
compile_catalogues()
TIME_ZONE = environment.time_zone()

# The site's address
SITE_URL = environment.site_url()
LOOPBACK_HOSTS = environment.LOOPBACK_HOSTS
ALLOWED_HOSTS = environment.allowed_hosts(SITE_URL)
CSRF_TRUSTED_ORIGINS = [SITE_URL] if SITE_URL else []
CSRF_FAILURE_VIEW = "calculators.web.errors.csrf_failure"
_https = SITE_URL.startswith("https://")
PROXY_COUNT = environment.count("PRIVOD_PROXY_COUNT", default=int(_https))
SECURE_PROXY_SSL_HEADER = ("HTTP_X_FORWARDED_PROTO", "https") if PROXY_COUNT else None
SECURE_SSL_REDIRECT = SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = LANGUAGE_COOKIE_SECURE = _https
SECURE_HSTS_INCLUDE_SUBDOMAINS = SECURE_HSTS_PRELOAD = _https
SECURE_HSTS_SECONDS = 365 * 24 * 3600 if _https else 0

# Limits on any request. Each import sets a tighter one of its own.
MAX_REQUEST_BYTES = 10 * 1024 * 1024
DATA_UPLOAD_MAX_MEMORY_SIZE = 5 * 1024 * 1024
DATA_UPLOAD_MAX_NUMBER_FIELDS = 10_000
DATA_UPLOAD_MAX_NUMBER_FILES = 20

# Accounts
LOGIN_URL = "accounts:login"
LOGIN_REDIRECT_URL = "projects:list"
LOGOUT_REDIRECT_URL = "/"
SESSION_ENGINE = "calculators.accounts.sessions"
SESSION_COOKIE_AGE = 30 * 24 * 3600
AUTHENTICATION_BACKENDS = ["axes.backends.AxesStandaloneBackend", "django.contrib.auth.backends.ModelBackend"]
AUTH_PASSWORD_VALIDATORS = [
    {"NAME": f"django.contrib.auth.password_validation.{name}Validator"}
    for name in ("UserAttributeSimilarity", "MinimumLength", "CommonPassword", "NumericPassword")
]
# A lock is on one name from one address, so a classroom behind one address is never locked out together.
AXES_LOCKOUT_PARAMETERS = [["username", "ip_address"]]
AXES_FAILURE_LIMIT = 10
AXES_COOLOFF_TIME = 0.25  # hours
AXES_RESET_ON_SUCCESS = True
AXES_RESET_COOL_OFF_ON_FAILURE_DURING_LOCKOUT = False
AXES_DISABLE_ACCESS_LOG = True
AXES_CLIENT_IP_CALLABLE = "calculators.web.clients.client_address"
AXES_LOCKOUT_TEMPLATE = "accounts/locked.html"
AXES_ENABLE_ADMIN = AXES_VERBOSE = False

# E-mail
_email = environment.email(SITE_URL)
EMAIL_ENABLED = bool(_email)
EMAIL_BACKEND = "django.core.mail.backends.dummy.EmailBackend"
EMAIL_TIMEOUT = 10
globals().update(_email)

LOGGING: dict[str, Any] = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {"line": {"format": "{asctime} {levelname} {name}: {message}", "style": "{"}},
    "handlers": {"stderr": {"class": "logging.StreamHandler", "formatter": "line"}},
    "root": {"handlers": ["stderr"], "level": "WARNING"},
    "loggers": {
        "django": {"handlers": [], "level": "WARNING"},
        "fontTools": {"level": "ERROR"},
        "psycopg": {"level": "ERROR"},
    },
}
