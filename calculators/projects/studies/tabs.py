from django.utils.translation import gettext_lazy as _

from calculators.methods.studies import EXPORTS
from calculators.methods.studies.wear.handover import worm_drives
from calculators.projects.extensions import TABS, Tab


def register() -> None:
    TABS.extend(
        (
            Tab("curves", _("Curves as CSV"), "projects:curves", 35, lambda project, sheet: sheet.method in EXPORTS),
            Tab("wear", _("Wear study"), "projects:wear_study", 70, lambda project, sheet: bool(worm_drives(sheet))),
        )
    )
