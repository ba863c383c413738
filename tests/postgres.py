"""A throwaway PostgreSQL cluster on loopback.

`python -m tests.postgres COMMAND...` runs a command with DATABASE_URL set to one.
"""

import glob
import itertools
import os
import secrets
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

import psycopg

from tests.loopback import free_port


def binaries():
    """The folder with the server's programs, which Debian keeps off PATH; None if there is none."""
    found = shutil.which("initdb") or max(glob.glob("/usr/lib/postgresql/*/bin/initdb"), default=None)
    return found and Path(found).parent


class Cluster:
    def __enter__(self):
        self._folder = Path(tempfile.mkdtemp(prefix="privod-postgres-"))
        self._password = secrets.token_hex(16)
        self._numbers = itertools.count(1)
        self._port = free_port()
        self._user = "postgres" if os.geteuid() == 0 else None  # PostgreSQL refuses to run as root
        if self._user:
            shutil.chown(self._folder, self._user)
        (self._folder / "password").write_text(self._password)
        self._run("initdb", "--no-sync", "-U", "privod", "--pwfile=password", "-A", "scram-sha-256", "-E", "UTF8")
        self.start()
        return self

    def __exit__(self, *exception):
        self.crash()
        shutil.rmtree(self._folder)

    def start(self):
        options = f"-p {self._port} -c listen_addresses=127.0.0.1 -c unix_socket_directories=''"
        self._run("pg_ctl", "start", "--wait", "--log=log", f"--options={options}")

    def crash(self):
        """Stop with no checkpoint, so that the next start has to recover."""
        self._run("pg_ctl", "stop", "--wait", "--mode=immediate")

    def new_database(self):
        """Create an empty database and return its URL."""
        name = f"privod_{next(self._numbers)}"
        with psycopg.connect(self._url("postgres"), autocommit=True) as connection:
            connection.execute(f"CREATE DATABASE {name}")
        return self._url(name)

    def _url(self, name):
        return f"postgres://privod:{self._password}@127.0.0.1:{self._port}/{name}"

    def _run(self, program, *arguments):
        subprocess.run(
            [binaries() / program, "--pgdata=data", *arguments],
            cwd=self._folder,
            user=self._user,
            env={**os.environ, "LC_ALL": "C.UTF-8" if sys.platform == "linux" else "en_US.UTF-8"},
            stdout=subprocess.DEVNULL,
            check=True,
        )


if __name__ == "__main__":
    if not binaries():
        sys.exit("PostgreSQL is not installed.")
    with Cluster() as cluster:
        sys.exit(subprocess.call(sys.argv[1:], env={**os.environ, "DATABASE_URL": cluster.new_database()}))
