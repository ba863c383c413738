"""The HTTP servers behind `privod serve`: gunicorn, or waitress on Windows, where gunicorn does not run."""

import socket
from typing import Any

from calculators.operations import housekeeping


def run_gunicorn(application: Any, listener: socket.socket, workers: int, threads: int) -> None:
    from gunicorn.app.base import BaseApplication

    options = {
        "bind": f"fd://{listener.detach()}",
        "worker_class": "gthread",
        "workers": workers,
        "threads": threads,
        "keepalive": 1,  # through a redirect and a page's files; the next step goes to whichever worker is free
        "timeout": 120,
        "graceful_timeout": 10,
        "loglevel": "warning",
        "proc_name": "privod",
        "control_socket_disable": True,
        "post_worker_init": lambda worker: housekeeping.start(),
    }

    class Server(BaseApplication):
        def load_config(self) -> None:
            for name, value in options.items():
                self.cfg.set(name, value)

        def load(self) -> Any:
            return application

    Server().run()


def run_waitress(application: Any, listener: socket.socket, workers: int, threads: int) -> None:
    import waitress

    housekeeping.start()
    # calculators.web.clients decides which forwarded headers to believe, so they must reach it.
    waitress.serve(application, sockets=[listener], threads=workers * threads, clear_untrusted_proxy_headers=False)
