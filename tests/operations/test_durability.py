"""Nothing that the site has acknowledged is lost, and any server can take any request."""

import socket
import threading
from concurrent.futures import ThreadPoolExecutor
from http.client import HTTPException
from urllib.parse import urlsplit

from tests.projects.tab import Tab
from tests.sites import Visitor

SAVES_BEFORE_THE_KILL = 5
FIRST_TORQUE = 100


def stored_torque(visitor, project):
    return float(Tab(visitor, f"{project}wizard/").fields["T2"])


def save_until_cut_off(visitor, project, has_saved_enough):
    """Saves one torque after another, and returns the last that the server acknowledged."""
    for torque in range(FIRST_TORQUE + 1, FIRST_TORQUE + 1000):
        try:
            tab = Tab(visitor, f"{project}wizard/")
            response = visitor.post(tab.url, {**tab.fields, "T2": torque, "_action": "next"})
        except (OSError, HTTPException):
            return torque - 1
        assert response.status_code == 302
        if torque >= FIRST_TORQUE + SAVES_BEFORE_THE_KILL:
            has_saved_enough.set()
    raise AssertionError("The server was never killed")


def test_killing_the_server_during_saves_loses_none_that_were_acknowledged(site, start_project, request):
    url = site.serve()
    visitors = [Visitor(url) for _ in range(4)]
    projects = [start_project(visitor, FIRST_TORQUE) for visitor in visitors]
    progress = [threading.Event() for _ in visitors]
    with ThreadPoolExecutor(len(visitors)) as pool:
        acknowledged = pool.map(save_until_cut_off, visitors, projects, progress)
        all_saved = all(event.wait(120) for event in progress)
        site.kill()
    assert all_saved, list(acknowledged)
    if "DATABASE_URL" in site.environment:
        request.getfixturevalue("cluster").crash()
        request.getfixturevalue("cluster").start()

    url = site.serve()
    for visitor, project, torque in zip(visitors, projects, acknowledged, strict=True):
        visitor.url = url
        assert stored_torque(visitor, project) in (torque, torque + 1)  # the last may have landed unacknowledged


def test_the_site_recovers_when_postgresql_restarts(new_site, cluster, start_project):
    site = new_site(DATABASE_URL=cluster.new_database())
    visitor = Visitor(site.serve()).sign_up("student")
    project = start_project(visitor)
    cluster.crash()
    try:
        assert visitor.get("/health").status_code == 503
        assert "Сбой на сервере" in visitor.get("/projects/").text
    finally:
        cluster.start()
    assert "OperationalError" in site.log
    assert {visitor.get("/health").status_code for _ in range(30)} == {200}  # whichever thread answers
    assert stored_torque(visitor, project) == 500


def test_a_restart_of_postgresql_between_two_steps_fails_neither(new_site, cluster, start_project):
    site = new_site(DATABASE_URL=cluster.new_database())
    visitor = Visitor(site.serve(options=("--workers=1", "--threads=1"))).sign_up("student")
    project = start_project(visitor)
    tab = Tab(visitor, f"{project}wizard/")
    cluster.crash()
    cluster.start()
    assert tab.press("save", live=True, T2="640").response.status_code == 200
    assert stored_torque(visitor, project) == 640
    assert not site.log


def test_two_servers_take_one_user_in_turn_and_both_see_a_table_edit(new_site, cluster, start_project):
    database = cluster.new_database()
    sites = [new_site(DATABASE_URL=database) for _ in range(2)]
    first, second = (site.serve() for site in sites)
    visitor = Visitor(first).sign_up("student")
    project = start_project(visitor)

    tab = Tab(visitor, f"{project}wizard/")
    visitor.url = second
    tab.press(T2=600)
    visitor.url = first
    assert stored_torque(visitor, project) == 600

    def shows_the_edit():
        return ["до правки: 510" in Visitor(url).get("/standards/tables/gear-steels/").text for url in (first, second)]

    assert shows_the_edit() == [False, False]
    sites[0].python("from standards.models import Steel; Steel.objects.filter(position=0).update(sigma_B=515)")
    assert shows_the_edit() == [True, True]
    assert not any((site.folder / "data").exists() for site in sites)


def test_a_request_that_stalls_does_not_hold_up_its_worker(new_site):
    url = new_site().serve(options=("--workers=1",))
    with socket.create_connection(("127.0.0.1", urlsplit(url).port), timeout=120) as stalled:
        stalled.sendall(b"GET /health HTTP/1.1\r\n")
        assert Visitor(url).get("/health").status_code == 200
        stalled.sendall(b"Host: localhost\r\n\r\n")
        assert stalled.recv(15) == b"HTTP/1.1 200 OK"
