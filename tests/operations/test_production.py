"""The production steps of docs/deployment.md, with its own nginx configuration, on loopback."""

import re
import shutil
import ssl
import subprocess

import pytest

from tests.loopback import free_port, wait_for, write_certificate
from tests.sites import ROOT, Visitor

TEMPORARY_PATHS = ("client_body", "proxy", "fastcgi", "uwsgi", "scgi")


def nginx_configuration(folder, ports):
    [servers] = re.findall(r"```nginx\n(.*?)```", (ROOT / "docs/deployment.md").read_text(encoding="utf-8"), re.DOTALL)
    for documented, local in {
        "listen 80;": f"listen 127.0.0.1:{ports['http']};",
        "listen 443": f"listen 127.0.0.1:{ports['https']}",
        "127.0.0.1:8000;": f"127.0.0.1:{ports['privod']};",
        "/etc/ssl/privod": str(folder),
        "privod.example.edu": "localhost",
    }.items():
        assert documented in servers
        servers = servers.replace(documented, local)
    paths = "".join(f"{name}_temp_path {folder}/{name};" for name in TEMPORARY_PATHS)
    return f"daemon off; master_process off; pid {folder}/pid; events {{}} http {{ access_log off; {paths} {servers} }}"


@pytest.fixture
def ports(require, tmp_path):
    """Runs nginx, and says where it listens and where it expects Privod."""
    nginx = require(shutil.which("nginx") or shutil.which("/usr/sbin/nginx"), "nginx")
    chosen = {name: free_port() for name in ("http", "https", "privod")}
    write_certificate(tmp_path)
    (tmp_path / "nginx.conf").write_text(nginx_configuration(tmp_path, chosen))
    with subprocess.Popen([nginx, "-e", "stderr", "-c", tmp_path / "nginx.conf"]) as process:
        try:
            wait_for(chosen["https"])
            yield chosen
        finally:
            process.terminate()


def test_gunicorn_and_postgresql_behind_nginx(new_site, cluster, ports, tmp_path, start_project):
    site = new_site(DATABASE_URL=cluster.new_database(), PRIVOD_URL=f"https://localhost:{ports['https']}")
    visitor = Visitor(site.serve(ports["privod"]), ssl.create_default_context(cafile=tmp_path / "certificate.pem"))

    pdf = visitor.get(start_project(visitor.sign_up("student")) + "sheet.pdf")
    assert pdf.content.startswith(b"%PDF")
    assert "max-age=31536000" in pdf.headers["Strict-Transport-Security"]
    assert {cookie.name for cookie in visitor.cookies if cookie.secure} >= {"sessionid", "csrftoken"}

    style = visitor.get("/static/css/site.css", headers={"Accept-Encoding": "gzip"})
    assert style.headers["Content-Encoding"] == "gzip"
    assert Visitor(f"http://localhost:{ports['http']}").get("/").headers["Location"].startswith("https://")
    assert Visitor(f"http://127.0.0.1:{ports['privod']}").get("/health").status_code == 200

    visitor.post("/accounts/login/", {"username": "x", "password": "x"}, headers={"X-Forwarded-For": "127.0.0.9"})
    assert site.python("from axes.models import AccessAttempt as A; print(A.objects.get().ip_address)") == "127.0.0.1"
