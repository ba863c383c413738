"""The site as a WSGI application."""

import os

from django.core.wsgi import get_wsgi_application
from django.db import connections

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "config.settings")
application = get_wsgi_application()

from calculators.operations.bootstrap import prepare  # noqa: E402  (its models need the apps loaded)

prepare()
connections.close_all()  # a server that forks must not hand one connection to all its workers
