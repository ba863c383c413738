import os
import socket
import sys
from typing import Any

from django.conf import settings
from django.core.management.base import BaseCommand, CommandError, CommandParser
from django.core.wsgi import get_wsgi_application
from django.db import connection, connections

from calculators.accounts.administrator import setup_path
from calculators.operations import servers
from calculators.operations.warm_up import warm_up

EVERY_ADDRESS = ("0.0.0.0", "::")


class Command(BaseCommand):
    help = "Serves the site."

    def add_arguments(self, parser: CommandParser) -> None:
        workers = min((os.cpu_count() or 1) + 1, 5)
        parser.add_argument("--host", default="127.0.0.1", help="0.0.0.0 opens the site to the network")
        parser.add_argument("--port", type=int, default=8000, help="default: 8000; 0 takes any free port")
        parser.add_argument("--workers", type=int, default=workers, help=f"processes (default here: {workers})")
        parser.add_argument("--threads", type=int, default=6, help="threads in each process (default: 6)")

    def handle(self, *args: Any, host: str, port: int, workers: int, threads: int, **options: Any) -> None:
        if workers < 1 or threads < 1:
            raise CommandError("--workers and --threads must be at least 1.")
        listener = _listen(host, port)
        name = "127.0.0.1" if host in EVERY_ADDRESS else f"[{host}]" if ":" in host else host
        if settings.ALLOWED_HOSTS == settings.LOOPBACK_HOSTS:
            # A classroom reaches an unnamed site by whatever address the machine has.
            settings.ALLOWED_HOSTS = [*settings.LOOPBACK_HOSTS, "*" if host in EVERY_ADDRESS else name]
        application = get_wsgi_application()
        warm_up()
        self._announce(settings.SITE_URL or f"http://{name}:{listener.getsockname()[1]}")
        connections.close_all()
        run = servers.run_waitress if sys.platform == "win32" else servers.run_gunicorn
        run(application, listener, workers, threads)

    def _announce(self, url: str) -> None:
        self.stdout.write(f"Privod is at {url}/ (Ctrl+C stops it)")
        self.stdout.write(f"Data: {connection.display_name}, {connection.settings_dict['NAME']}")
        if path := setup_path():
            self.stdout.write(f"Create the administrator by this link, which works once:\n  {url}{path}")
        self.stdout.flush()


def _listen(host: str, port: int) -> socket.socket:
    try:
        family = socket.AF_INET6 if ":" in host else socket.AF_INET
        return socket.create_server((host, port), family=family, backlog=1024)
    except (OSError, OverflowError) as error:
        raise CommandError(f"Cannot listen on {host}, port {port}: {error}. Try another --host or --port.") from error
