"""The site behind PgBouncer in transaction mode, where no two transactions need share a connection."""

import os
import shutil
import subprocess
import tempfile
from pathlib import Path
from urllib.parse import urlsplit

import psycopg
import pytest

from tests.loopback import free_port, wait_for
from tests.releases import ACCOUNT, BACKUP, FOLDER
from tests.sites import Visitor

pytestmark = pytest.mark.sweep

# Whatever a client leaves on a connection after its transaction is lost at once, instead of now and then.
FORGETFUL = "server_reset_query_always = 1"
CONFIGURATION = """
[databases]
* = host=127.0.0.1 port={database.port}
[pgbouncer]
listen_addr = 127.0.0.1
listen_port = {port}
unix_socket_dir =
auth_type = scram-sha-256
auth_file = users
pool_mode = transaction
server_round_robin = 1
"""


@pytest.fixture(params=["default_pool_size = 4", f"default_pool_size = 1\n{FORGETFUL}"], ids=["shared", "single"])
def pooled(request, require, cluster):
    """The URLs of one new database: through the pooler, and direct."""
    program = require(shutil.which("pgbouncer") or shutil.which("/usr/sbin/pgbouncer"), "pgbouncer")
    direct, port = cluster.new_database(), free_port()
    database, user = urlsplit(direct), "postgres" if os.geteuid() == 0 else None  # it refuses to run as root
    with tempfile.TemporaryDirectory() as folder:
        if user:
            shutil.chown(folder, user)
        Path(folder, "users").write_text(f'"{database.username}" "{database.password}"\n')
        Path(folder, "pooler.ini").write_text(CONFIGURATION.format(database=database, port=port) + request.param)
        with subprocess.Popen([program, "pooler.ini"], cwd=folder, user=user) as process:
            try:
                wait_for(port)
                yield direct.replace(f":{database.port}/", f":{port}/"), direct
            finally:
                process.kill()


def test_the_site_starts_serves_and_restores(new_site, pooled, start_project):
    url, direct = pooled
    site = new_site(DATABASE_URL=url)
    first_commands = [site.start("backup", f"{number}.gz") for number in range(3)]
    assert [(command.communicate(timeout=300)[1], command.returncode) for command in first_commands] == [("", 0)] * 3

    site.run("restore", FOLDER / "1.0.1" / BACKUP)
    visitor = Visitor(site.serve()).sign_in(ACCOUNT)
    assert visitor.get(f"{start_project(visitor)}sheet/").status_code == 200
    choices = "from django import forms; from django.contrib.auth.models import User; "
    assert ACCOUNT in site.python(choices + "print(list(forms.ModelChoiceField(User.objects).choices))")

    assert site.log == ""
    with psycopg.connect(direct) as connection:
        assert connection.execute("SELECT count(*) FROM pg_locks WHERE locktype = 'advisory'").fetchone() == (0,)
