from django.contrib.auth.decorators import login_required
from django.urls import path, register_converter
from django.urls.converters import IntConverter

from calculators.courses.views import (
    assignments,
    comments,
    courses,
    dates,
    drawings,
    groups,
    instructors,
    marks,
    review,
    schemes,
    task_forms,
    variants,
    works,
)


class IdConverter(IntConverter):
    """No more digits than a database can compare."""

    regex = "[0-9]{1,9}"


register_converter(IdConverter, "id")

app_name = "courses"

_SIGNED_IN = (
    ("instructors/", instructors.instructors, "instructors"),
    ("instructors/appoint/", instructors.appoint, "appoint"),
    ("instructors/<id:pk>/dismiss/", instructors.dismiss, "dismiss"),
    ("instructors/invite/", instructors.invite, "invite"),
    ("instructors/invitations/<id:pk>/revoke/", instructors.revoke_invitation, "revoke_invitation"),
    ("invitation/<str:token>/", instructors.invitation, "invitation"),
    ("join/", groups.join, "enter_code"),
    ("join/<str:code>/", groups.join, "join"),
    ("new/", courses.new_course, "new"),
    ("<id:pk>/", courses.course, "course"),
    ("<id:pk>/settings/", courses.course_settings, "settings"),
    ("<id:pk>/cover/", courses.course_cover, "cover"),
    ("<id:pk>/copy/", courses.copy_course, "copy"),
    ("<id:pk>/delete/", courses.delete_course, "delete"),
    ("<id:pk>/leave/", courses.leave, "leave"),
    ("<id:pk>/colleagues/", courses.add_colleague, "add_colleague"),
    ("<id:pk>/colleagues/<id:user>/remove/", courses.remove_colleague, "remove_colleague"),
    ("<id:pk>/groups/", groups.add_group, "add_group"),
    ("<id:pk>/assignments/new/", assignments.new_assignment, "new_assignment"),
    ("<id:pk>/gradebook/", marks.marks, "gradebook"),
    ("<id:pk>/gradebook.<slug:format>", marks.export_marks, "export_gradebook"),
    ("groups/<id:pk>/", groups.group, "group"),
    ("groups/<id:pk>/change/", groups.change_group, "change_group"),
    ("groups/<id:pk>/works.zip", marks.archive, "archive"),
    ("students/<id:pk>/change/", groups.change_enrolment, "change_enrolment"),
    ("assignments/<id:pk>/", assignments.assignment, "assignment"),
    ("assignments/<id:pk>/edit/", assignments.edit_assignment, "edit_assignment"),
    ("assignments/<id:pk>/delete/", assignments.delete_assignment, "delete_assignment"),
    ("assignments/<id:pk>/dates/", dates.dates, "dates"),
    ("assignments/<id:pk>/schemes/", schemes.scheme_list, "schemes"),
    ("assignments/<id:pk>/forms.pdf", task_forms.of_assignment, "task_forms"),
    ("assignments/<id:pk>/variants/add/", variants.add_variants, "add_variants"),
    ("assignments/<id:pk>/variants/save/", variants.save_variants, "save_variants"),
    ("assignments/<id:pk>/variants/hand-out/", variants.hand_out, "hand_out"),
    ("assignments/<id:pk>/variants/remove/", variants.remove_variants, "remove_variants"),
    ("assignments/<id:pk>/variants.xlsx", variants.export_variants, "export_variants"),
    ("assignments/<id:pk>/begin/", works.begin, "begin"),
    ("queue/", review.queue, "queue"),
    ("queue/next/", review.next_work, "next"),
    ("remarks/", comments.remarks, "remarks"),
    ("works/<id:pk>/", review.work, "work"),
    ("works/<id:pk>/form.pdf", task_forms.of_work, "task_form"),
    ("works/<id:pk>/resume/", works.resume, "resume"),
    ("works/<id:pk>/answer/", works.answer, "answer"),
    ("works/<id:pk>/submit/", works.submit, "submit"),
    ("works/<id:pk>/<id:number>/", review.work, "submission"),
    ("works/<id:pk>/<id:number>/comment/", comments.comment, "comment"),
    ("works/<id:pk>/<id:number>/decide/", review.decide, "decide"),
    ("works/<id:pk>/<id:number>/sheet.<slug:format>", review.document, "document"),
    ("works/<id:pk>/<id:number>/drawings/", drawings.drawing, "drawings"),
    ("works/<id:pk>/<id:number>/drawings/<slug:name>/", drawings.drawing, "drawing"),
    ("works/<id:pk>/<id:number>/drawings/<slug:name>.<slug:format>", drawings.drawing_file, "drawing_file"),
    ("r/", review.printout, "enter_printout"),
    ("r/<str:code>/", review.printout, "printout"),  # printed on paper, so it is short and must never move
)

urlpatterns = [
    path("", courses.home, name="home"),
    *(path(route, login_required(view), name=name) for route, view, name in _SIGNED_IN),
]
