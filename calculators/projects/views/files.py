"""A project as a calculation file, and back."""

import json
from dataclasses import replace
from uuid import UUID

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST, require_safe

from calculators.engine import text, translate
from calculators.paper.cover import Cover
from calculators.projects import limits
from calculators.projects.access import get_project
from calculators.projects.answers import by_address, by_scope
from calculators.projects.calculation_file import (
    MAX_BYTES,
    CalculationFile,
    CalculationFileError,
    read_calculation,
    write_calculation,
)
from calculators.projects.editing import start_project
from calculators.projects.exports import attachment
from calculators.projects.models import Project
from calculators.projects.sheets import language
from calculators.projects.views.library import within_limits
from calculators.projects.wizard.drafts import Draft


@require_safe
def export_file(request: HttpRequest, pk: UUID) -> HttpResponse:
    project = get_project(request, pk)
    return attachment(calculation_file(project), project.name, "json", "application/json")


def calculation_file(project: Project) -> bytes:
    cover, answers = Cover.from_data(project.cover), by_address(project.answers)
    file = CalculationFile(project.method, project.inputs, project.title, cover, project.parts, answers)
    return write_calculation(file)


@require_POST
@within_limits
def import_file(request: HttpRequest) -> HttpResponse:
    upload = request.FILES.get("file")
    if upload is None:
        messages.error(request, _("Choose a calculation file first."))
        return redirect("projects:list")
    try:
        file = read_calculation(upload.read(MAX_BYTES + 1))
        if len(json.dumps([file.inputs, file.parts, file.answers])) > limits.IMPORTED_VALUES_BYTES:
            most = limits.IMPORTED_VALUES_BYTES // 1024
            raise CalculationFileError(text._("Its values take more than {most} KB.", most=most))
    except CalculationFileError as error:
        messages.error(request, _("The file was not opened: %(cause)s") % {"cause": translate(error.text, language())})
        return redirect("projects:list")
    project = start_project(
        request,
        file.method,
        title=file.title,
        inputs=file.inputs,
        # Only a submitted revision may carry its code.
        cover=replace(file.cover, revision_code="", revision_url="").to_data(),
        parts=file.parts,
        answers=by_scope(file.answers),
        page=Draft.SHEET,
    )
    messages.success(request, _("The file is opened as a new project."))
    return redirect(project)
