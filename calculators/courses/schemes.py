"""The schemes of drive in one assignment. Call these with the assignment locked."""

from collections.abc import Sequence
from typing import Any

from django.db.models import F
from django.utils.translation import gettext as _

from calculators.courses.models import Assignment, Scheme
from calculators.courses.refusal import Refusal
from calculators.courses.variants.brief import STAGES
from calculators.courses.wording import said
from calculators.methods.drive.quantities import split
from calculators.methods.drive.stages import COUPLING, housed_stages, read_stages, stage_options
from standards.snapshot import current_tables

MAX_SCHEMES = 20
COAXIAL = "coaxial"


def stage_labels() -> dict[str, str]:
    return {option.code: said(option.label) for option in stage_options(current_tables())}


def chain_of(scheme: Scheme) -> str:
    """Its stages from the motor to the machine, in words."""
    labels = stage_labels()
    chain = " → ".join(labels.get(kind, kind) for kind in scheme.stage_types)
    return f"{chain} ({_('coaxial reducer')})" if scheme.fixed.get(split.key) == COAXIAL else chain


def name_of(scheme: Scheme) -> str:
    number = _("Scheme %(number)d") % {"number": scheme.number}
    return f"{number}. {scheme.title}" if scheme.title else number


def housed_families(stage_types: Sequence[str]) -> list[str]:
    """Of the stages in its reducer; none if Privod lays out no such reducer."""
    rows = [{"type": kind} for kind in stage_types]
    return [stage.method.family for stage in housed_stages(read_stages(rows, current_tables()))] if rows else []


def is_of_a_scheme(key: str) -> bool:
    """A choice such as ``u_2`` means nothing in a drive with other stages."""
    return key in (STAGES, split.key) or key.rpartition("_")[2].isdigit()


def add(assignment: Assignment, stage_types: Sequence[str], title: str = "", is_coaxial: bool = False) -> None:
    if not set(stage_types) - {COUPLING}:
        raise Refusal(_("Choose at least one transmission for the drive."))
    if is_coaxial and housed_families(stage_types) != ["cylindrical"] * 2:
        raise Refusal(_("A coaxial reducer has two enclosed cylindrical stages, one after the other."))
    if len(assignment.schemes) >= MAX_SCHEMES:
        raise Refusal(_("An assignment holds at most %(most)d schemes.") % {"most": MAX_SCHEMES})
    fixed = {STAGES: [{"type": kind} for kind in stage_types]} | ({split.key: COAXIAL} if is_coaxial else {})
    listed, added = _listed(assignment), {"title": title, "fixed": fixed}
    if added in listed:
        raise Refusal(_("The assignment has this scheme already. To set it twice, give it another title."))
    _store(assignment, [*listed, added])


def rename(assignment: Assignment, number: int, title: str) -> None:
    listed = _listed(assignment)
    listed[number - 1]["title"] = title
    _store(assignment, listed)


def remove(assignment: Assignment, number: int) -> None:
    listed = _listed(assignment)
    if len(listed) == 1:
        raise Refusal(_("An assignment needs at least one scheme."))
    if assignment.variants.filter(scheme=number).exists():
        raise Refusal(_("This scheme has variants. Delete them first."))
    assignment.variants.filter(scheme__gt=number).update(scheme=F("scheme") - 1)
    _store(assignment, listed[: number - 1] + listed[number:])


def _listed(assignment: Assignment) -> list[dict[str, Any]]:
    return [
        {"title": each.title, "fixed": {key: value for key, value in each.fixed.items() if is_of_a_scheme(key)}}
        for each in assignment.scheme_list
    ]


def _store(assignment: Assignment, listed: list[dict[str, Any]]) -> None:
    """A lone scheme's choices are the assignment's. Of several, the first lends it only its stages."""
    shared, first = {key: value for key, value in assignment.fixed.items() if not is_of_a_scheme(key)}, listed[0]
    is_alone = len(listed) == 1
    assignment.fixed = shared | (first["fixed"] if is_alone else {STAGES: first["fixed"][STAGES]})
    assignment.schemes = [] if is_alone else listed
    assignment.save(update_fields=["fixed", "schemes"])
