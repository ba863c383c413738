"""The `privod` command on a machine where it has never run."""

import json
import socket
import sys
import threading

import waitress

from calculators.operations import housekeeping, servers
from tests.sites import ROOT, Visitor

EXAMPLE = ROOT / "tests/examples/spur.json"
SECRET_KEY = "from django.conf import settings; print(settings.SECRET_KEY)"


def test_several_first_commands_at_once_print_only_their_own_output(site):
    processes = [site.start("calculate", EXAMPLE, "--format", "json") for _ in range(3)]
    for output, complaint in [process.communicate() for process in processes]:
        assert complaint == ""
        assert json.loads(output)["values"]["a_w"] == 224


def test_the_first_start_offers_one_administrator_and_no_default_secret(new_site):
    site = new_site()
    visitor = Visitor(site.serve())
    link = next(line.strip() for line in site.servers[0].stdout if "/setup/" in line)
    assert visitor.sign_up("chief", link).get("/admin/standards/steel/").status_code == 200
    assert visitor.get(link).status_code == 404
    assert "Такой страницы нет" in visitor.get("/nowhere/").text  # not the debug page
    assert visitor.get("/static/admin/css/base.css").status_code == 200
    assert site.python(SECRET_KEY) != new_site().python(SECRET_KEY)


def test_help_lists_the_commands_and_creates_nothing(new_site):
    site = new_site()
    assert {"serve", "calculate", "backup"} <= set(site.run("--help").split())
    assert not (site.folder / "data").exists()


def test_a_busy_port_is_explained(new_site):
    with socket.create_server(("127.0.0.1", 0)) as busy:
        assert "Try another" in new_site().run("serve", "--port", busy.getsockname()[1], fails=True)


def test_a_bad_setting_is_one_line(new_site):
    assert new_site(PRIVOD_DEBUG="perhaps").run("check", fails=True) == "privod: PRIVOD_DEBUG must be 1 or 0.\n"


def test_an_absent_database_is_explained(new_site, cluster):
    complaint = new_site(DATABASE_URL=cluster.new_database() + "_absent").run("backup", fails=True)
    assert "Check DATABASE_URL" in complaint
    assert "Traceback" not in complaint


def test_production_settings_pass_the_deployment_checks(new_site):
    site = new_site(PRIVOD_URL="https://privod.example.edu")
    assert "no issues (0 silenced)" in site.run("check", "--deploy", "--fail-level=WARNING")


def test_housekeeping_runs_once_in_an_interval(db, monkeypatch):
    housekeeping.run_if_due()  # the real commands
    called = []
    monkeypatch.setattr(housekeeping, "call_command", lambda name, **options: called.append(name))
    housekeeping.run_if_due()
    assert called == []
    housekeeping.cache.clear()
    housekeeping.run_if_due()
    assert "expire_drafts" in called


def test_the_server_for_windows_passes_forwarded_headers_on(monkeypatch):
    def application(environ, start_response):
        start_response("200 OK", [])
        return [environ["HTTP_X_FORWARDED_FOR"].encode()]

    made = []
    monkeypatch.setattr(housekeeping, "start", lambda: None)
    monkeypatch.setattr(waitress, "serve", lambda app, **options: made.append(waitress.create_server(app, **options)))
    listener = socket.create_server(("127.0.0.1", 0))
    servers.run_waitress(application, listener, workers=1, threads=1)
    loop = threading.Thread(target=made[0].run, daemon=True)
    loop.start()
    visitor = Visitor(f"http://127.0.0.1:{listener.getsockname()[1]}")
    assert visitor.get("/", headers={"X-Forwarded-For": "127.0.0.2"}).text == "127.0.0.2"
    made[0].trigger.pull_trigger(made[0].close)
    loop.join(10)


def test_another_wsgi_server_needs_no_command_first(new_site):
    request = (
        "from config.wsgi import application; from django.test import RequestFactory; "
        "application(RequestFactory(HTTP_HOST='localhost').get('/standards/').environ, lambda status, _: print(status))"
    )
    assert new_site(command=(sys.executable, "-c"), PYTHONPATH=str(ROOT)).run(request) == "200 OK\n"
