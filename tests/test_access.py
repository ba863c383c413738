"""Who may use each route of the site. A new route fails this test until it has its line in ROUTES.

Every route is asked for by GET and by POST, by each kind of visitor, about one student's submitted work. Those whom
the line does not name must be turned away, see nothing of the work and change nothing.
"""

import re
from functools import cache

import pytest
from django.apps import apps
from django.contrib.auth.tokens import default_token_generator
from django.db import transaction
from django.test import Client
from django.urls import URLResolver, get_resolver, reverse
from django.utils.http import urlsafe_base64_encode

from calculators.courses.models import Invitation
from calculators.methods import all_methods
from calculators.projects import heavy
from calculators.projects.editing import create_project
from tests.courses.support import Classroom, instructor, person

OWNER, CLASSMATE, INSTRUCTOR, OTHER_INSTRUCTOR, ADMINISTRATOR, GUEST = (
    frozenset([role]) for role in ("owner", "classmate", "instructor", "other instructor", "administrator", "guest")
)
NOBODY = frozenset()
STUDENTS = OWNER | CLASSMATE
INSTRUCTORS = INSTRUCTOR | OTHER_INSTRUCTOR | ADMINISTRATOR
SIGNED_IN = STUDENTS | INSTRUCTORS
ANYONE = SIGNED_IN | GUEST
BOTH_SIDES = OWNER | INSTRUCTOR

# A route's name: who is admitted, then its arguments in order. One in braces is a thing of the `site` fixture.
ROUTES = {
    "favicon.ico": (ANYONE,),
    "set_language": (ANYONE,),
    "accounts:login": (ANYONE,),
    "accounts:logout": (ANYONE,),
    "accounts:signup": (ANYONE,),
    "accounts:setup": (NOBODY, "once-there-is-an-administrator"),
    "accounts:profile": (SIGNED_IN,),
    "accounts:password_change": (SIGNED_IN,),
    "accounts:password_reset": (ANYONE,),
    "accounts:password_reset_confirm": (ANYONE, "{reset_user}", "{reset_token}"),
    "standards:index": (ANYONE,),
    "standards:errata": (ANYONE,),
    "standards:table": (ANYONE, "motors"),
    "projects:home": (ANYONE,),
    "projects:new": (ANYONE, "spur"),
    "projects:list": (ANYONE,),
    "projects:import": (ANYONE,),
    "projects:open": (OWNER, "{project}"),
    "projects:first_step": (OWNER, "{project}"),
    "projects:wizard": (OWNER, "{project}", "data"),
    "projects:sheet": (OWNER, "{project}"),
    "projects:export": (OWNER, "{project}", "docx"),
    "projects:export_file": (OWNER, "{project}"),
    "projects:drawings": (OWNER, "{project}"),
    "projects:drawing": (OWNER, "{project}", "wheel"),
    "projects:drawing_file": (OWNER, "{project}", "wheel", "svg"),
    "projects:archive": (OWNER, "{chain}"),
    "projects:archive_step": (OWNER, "{project}", "0"),
    "projects:stages": (OWNER, "{drive}"),
    "projects:arrange_stages": (OWNER, "{drive}"),
    "projects:design_everything": (OWNER, "{drive}"),
    "projects:carry_back": (OWNER, "{drive}"),
    "projects:stage_wizard": (OWNER, "{drive}", "2", "helical", "sizing"),
    "projects:stage_search": (OWNER, "{drive}", "2", "helical"),
    "projects:stage_verify": (OWNER, "{drive}", "2", "helical"),
    "projects:details": (OWNER, "{project}"),
    "projects:compare": (OWNER, "{chain}"),
    "projects:search": (OWNER, "{chain}"),
    "projects:verify": (OWNER, "{chain}"),
    "projects:open_sibling": (OWNER, "{chain}", "roller-chain-dstu"),
    "projects:duplicate": (OWNER, "{project}"),
    "projects:delete": (OWNER, "{project}"),
    "projects:restore": (OWNER, "{deleted}"),
    "projects:undo": (OWNER, "{project}"),
    "projects:share": (OWNER, "{project}"),
    "projects:revoke": (OWNER, "{chain}"),
    "projects:wear_study": (OWNER, "{worm}"),
    "projects:curves": (OWNER, "{double_rim}"),
    "projects:curves_csv": (OWNER, "{double_rim}", "contact-lines"),
    "projects:shared": (ANYONE, "shared-chain"),
    "projects:shared_export": (ANYONE, "shared-chain", "docx"),
    "courses:home": (ANYONE,),
    "courses:instructors": (ADMINISTRATOR,),
    "courses:appoint": (ADMINISTRATOR,),
    "courses:dismiss": (ADMINISTRATOR, "{appointment}"),
    "courses:invite": (ADMINISTRATOR,),
    "courses:revoke_invitation": (ADMINISTRATOR, "{invitation}"),
    "courses:invitation": (SIGNED_IN, "{invitation_token}"),
    "courses:enter_code": (SIGNED_IN,),
    "courses:join": (SIGNED_IN, "{join_code}"),
    "courses:new": (INSTRUCTORS,),
    "courses:course": (INSTRUCTOR | STUDENTS, "{course}"),
    "courses:settings": (INSTRUCTOR, "{course}"),
    "courses:cover": (INSTRUCTOR, "{course}"),
    "courses:copy": (INSTRUCTOR, "{course}"),
    "courses:delete": (INSTRUCTOR, "{course}"),
    "courses:leave": (STUDENTS, "{course}"),
    "courses:add_colleague": (INSTRUCTOR, "{course}"),
    "courses:remove_colleague": (INSTRUCTOR, "{course}", "{teacher}"),
    "courses:add_group": (INSTRUCTOR, "{course}"),
    "courses:new_assignment": (INSTRUCTOR, "{course}"),
    "courses:gradebook": (INSTRUCTOR, "{course}"),
    "courses:export_gradebook": (INSTRUCTOR, "{course}", "csv"),
    "courses:group": (INSTRUCTOR, "{group}"),
    "courses:change_group": (INSTRUCTOR, "{group}"),
    "courses:archive": (INSTRUCTOR, "{group}"),
    "courses:change_enrolment": (INSTRUCTOR, "{enrolment}"),
    "courses:assignment": (INSTRUCTOR, "{assignment}"),
    "courses:edit_assignment": (INSTRUCTOR, "{assignment}"),
    "courses:delete_assignment": (INSTRUCTOR, "{assignment}"),
    "courses:dates": (INSTRUCTOR, "{assignment}"),
    "courses:schemes": (INSTRUCTOR, "{drive_assignment}"),
    "courses:task_forms": (INSTRUCTOR, "{assignment}"),
    "courses:add_variants": (INSTRUCTOR, "{assignment}"),
    "courses:save_variants": (INSTRUCTOR, "{assignment}"),
    "courses:hand_out": (INSTRUCTOR, "{assignment}"),
    "courses:remove_variants": (INSTRUCTOR, "{assignment}"),
    "courses:export_variants": (INSTRUCTOR, "{assignment}"),
    "courses:begin": (STUDENTS, "{assignment}"),
    "courses:queue": (INSTRUCTORS,),
    "courses:next": (INSTRUCTORS,),
    "courses:remarks": (INSTRUCTORS,),
    "courses:work": (BOTH_SIDES, "{work}"),
    "courses:task_form": (BOTH_SIDES, "{work}"),
    "courses:resume": (OWNER, "{work}"),
    "courses:answer": (OWNER, "{work}"),
    "courses:submit": (OWNER, "{work}"),
    "courses:submission": (BOTH_SIDES, "{work}", "1"),
    "courses:comment": (BOTH_SIDES, "{work}", "1"),
    "courses:decide": (INSTRUCTOR, "{work}", "1"),
    "courses:document": (BOTH_SIDES, "{work}", "1", "docx"),
    "courses:drawings": (BOTH_SIDES, "{work}", "1"),
    "courses:drawing": (BOTH_SIDES, "{work}", "1", "wheel"),
    "courses:drawing_file": (BOTH_SIDES, "{work}", "1", "wheel", "svg"),
    "courses:enter_printout": (SIGNED_IN,),
    "courses:printout": (BOTH_SIDES, "{revision_code}"),
}
PROJECT_PAGES = [name for name, line in ROUTES.items() if line == (OWNER, "{project}")]

SECRET = "Privatova"
"""The owner's surname."""
POSTED = {"text": "Hello", "decision": "accept", "mark": "2", "remove": "", "change": "revoke", "title": "Mine"}


@cache
def all_routes():
    """By name, or by path where a route has none."""

    def walk(patterns, namespace, path):
        for pattern in patterns:
            if isinstance(pattern, URLResolver):
                inner = f"{namespace}{pattern.namespace}:" if pattern.namespace else namespace
                yield from walk(pattern.url_patterns, inner, path + str(pattern.pattern))
            else:
                whole = path + str(pattern.pattern)
                yield namespace + pattern.name if pattern.name else whole, whole

    return dict(walk(get_resolver().url_patterns, "", ""))


@pytest.fixture(scope="module")
def site(django_db_setup, django_db_blocker):
    """Made once, in a transaction that is never committed."""
    with django_db_blocker.unblock(), transaction.atomic(), pytest.MonkeyPatch.context() as patch:
        patch.setattr(heavy, "run_heavy", lambda function, *arguments, **options: function(*arguments))
        room = Classroom()
        owner, administrator = room.enrol("owner", last_name=SECRET), person("root", is_staff=True, is_superuser=True)
        work, invitation = room.submit(owner), Invitation.objects.create(created_by=administrator.user)
        forgetful = person("forgetful").user

        def project(method, **fields):
            return create_project(method, owner=owner.user, inputs=dict(all_methods()[method].example), **fields).pk

        things = {
            "project": work.project_id,
            "chain": project("roller-chain", share_token="shared-chain", cover={"author": "A pen name"}),
            "drive": project("drive"),
            "worm": project("worm-shifted"),
            "double_rim": project("double-rim-worm"),
            "deleted": project("spur", deleted_at=work.submitted_at),
            "course": room.course.pk,
            "group": room.group.pk,
            "join_code": room.group.code,
            "teacher": room.teacher.user.pk,
            "appointment": room.teacher.user.instructor.pk,
            "enrolment": owner.enrolment.pk,
            "assignment": room.assignment.pk,
            "drive_assignment": room.assign("drive", [], fixed={"stages": [{"type": "helical"}]}).pk,
            "work": work.pk,
            "revision_code": work.submissions.get().revision.code,
            "invitation": invitation.pk,
            "invitation_token": invitation.token,
            "reset_user": urlsafe_base64_encode(str(forgetful.pk).encode()),
            "reset_token": default_token_generator.make_token(forgetful),
        }
        visitors = {
            "owner": owner,
            "classmate": room.enrol("classmate"),
            "instructor": room.teacher,
            "other instructor": instructor("other"),
            "administrator": administrator,
            "guest": Client(),
        }
        yield things, visitors
        transaction.set_rollback(True)


def stored():
    models = [*apps.get_app_config("projects").get_models(), *apps.get_app_config("courses").get_models()]
    return [list(model.objects.order_by("pk").values_list()) for model in models]


def visit(visitor, address, before):
    """Whether the visitor was admitted, and what they were shown. What they did is undone."""
    browser = Client()
    browser.cookies.load({name: cookie.value for name, cookie in visitor.cookies.items()})
    with transaction.atomic():
        responses = [browser.get(address), browser.post(address, POSTED)]
        to_sign_in = [re.match(r"/(accounts|admin)/login/\?next=", each.get("Location", "")) for each in responses]
        admitted = any(each.status_code < 400 and not away for each, away in zip(responses, to_sign_in, strict=True))
        if not admitted:
            assert {each.status_code for each in responses} <= {302, 403, 404, 405}
            assert stored() == before
        transaction.set_rollback(True)
    return admitted, b"".join(each.content for each in responses if not each.streaming)


def test_no_route_is_left_out():
    assert {name for name, path in all_routes().items() if not path.startswith("admin/")} == ROUTES.keys()


@pytest.mark.parametrize("name", ROUTES)
def test_a_route_admits_those_it_should_and_nobody_else(db, site, name):
    things, visitors = site
    expected, *arguments = ROUTES[name]
    address = (
        reverse(name, args=[each.format(**things) for each in arguments]) if arguments else f"/{all_routes()[name]}"
    )
    before = stored()
    visits = {role: visit(visitor, address, before) for role, visitor in visitors.items()}
    assert {role for role, (admitted, _) in visits.items() if admitted} == expected
    assert {role for role, (_, shown) in visits.items() if SECRET.encode() in shown} <= BOTH_SIDES


def test_the_administration_is_closed_to_all_but_the_administrator(db, site):
    _, visitors = site
    paths = [path for path in all_routes().values() if path.startswith("admin/") and "(" not in path]
    for path in set(paths) - {"admin/login/", "admin/logout/"}:
        address = "/" + re.sub(r"<[^>]+>", "1", path)
        for role in ANYONE - ADMINISTRATOR:
            assert visitors[role].get(address).url.startswith("/admin/login/"), (path, role)
    assert visitors["administrator"].get("/admin/courses/course/").status_code == 200


FIELDS = (
    "login note title group_names language name change group code method stage due_at as_printed asked source count "
    "range_P1 packed student number take_back delete line slot answer anchor text remark mark page tab course "
    "part until stage rename time_zone first_due spread behind milestone_kinematics"
)


@pytest.mark.parametrize("junk", ["", "\0", "9" * 30, "²", "a\r\nb<", "я" * 5000], ids=range(6))
def test_junk_in_any_field_of_the_courses_is_no_server_error(db, site, junk):
    things, visitors = site
    fields = dict.fromkeys(FIELDS.split(), junk)
    for name, (admitted, *arguments) in ROUTES.items():
        if name.startswith("courses:") and name not in ("courses:document", "courses:task_form"):
            visitor = visitors[next(role for role in ("instructor", "owner", "administrator") if role in admitted)]
            address = reverse(name, args=[each.format(**things) for each in arguments])
            with transaction.atomic():
                assert max(visitor.get(address, fields).status_code, visitor.post(address, fields).status_code) < 500
                transaction.set_rollback(True)
