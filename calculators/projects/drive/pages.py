"""What a whole drive adds to the wizard's pages."""

from django.http import HttpRequest
from django.template.loader import render_to_string
from django.utils.safestring import SafeString, mark_safe
from django.utils.translation import gettext_lazy as _

from calculators.engine import translate
from calculators.methods.drive.assignment import OUTPUT_DATA, output_form
from calculators.methods.drive.quantities import MOST_STAGES
from calculators.methods.drive.stages import stage_options
from calculators.methods.drive.whole import DRIVE
from calculators.projects import extensions
from calculators.projects.drive.arranging import USUAL_LAYOUTS
from calculators.projects.drive.drafts import FIXED_STAGES, DriveDraft
from calculators.projects.sheets import language
from calculators.projects.wizard.drafts import Draft
from standards.snapshot import current_tables

_OUTPUT_FORMS = {
    "belt-conveyor": (_("Belt conveyor"), _("pull, speed and the drum’s diameter")),
    "chain-conveyor": (_("Chain conveyor"), _("pull, speed and the traction sprocket")),
    "power": (_("Power on the shaft"), _("with the shaft’s speed or angular velocity")),
    "torque": (_("Torque on the shaft"), _("with the shaft’s speed or angular velocity")),
}


def register() -> None:
    extensions.DRAFTS[DRIVE.key] = DriveDraft
    extensions.PAGE_EDITORS[DRIVE.key, "assignment"] = output_editor
    extensions.PAGE_EDITORS[DRIVE.key, "stages"] = stages_editor
    extensions.TABS.append(
        extensions.Tab(
            "stages", _("Stages’ calculations"), "projects:stages", 15, lambda project, _: project.method == DRIVE.key
        )
    )


def output_editor(request: HttpRequest, draft: Draft) -> SafeString:
    context = {
        "forms": _OUTPUT_FORMS,
        "chosen": output_form(draft.inputs),
        "locked": any(quantity.key in draft.locked for quantity in OUTPUT_DATA),
    }
    return render_to_string("drive/_output.html", context)


def stages_editor(request: HttpRequest, draft: Draft) -> SafeString:
    assert isinstance(draft, DriveDraft)
    lang, stages = language(), draft.stages
    context = {
        "project": draft.project,
        "stages": [{"number": stage.number, "label": translate(stage.label, lang)} for stage in stages],
        "shown": " ".join(stage.type for stage in stages),
        "scheme": mark_safe(draft.scheme()),
        "fixed": FIXED_STAGES in draft.locked,
        "has_room": len(stages) < MOST_STAGES,
        "kinds": [(option.code, translate(option.label, lang)) for option in stage_options(current_tables())],
        "layouts": {key: label for key, (label, _types) in USUAL_LAYOUTS.items()},
        "focus": request.GET.get("focus", ""),
        "is_ready": bool(stages) and "eta_total" in draft.sheet.values,
    }
    return render_to_string("drive/_stages.html", context, request)
