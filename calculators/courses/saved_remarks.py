"""The comments that an instructor keeps for reuse."""

from django.contrib.auth.models import User
from django.db.models import F
from django.utils.translation import gettext as _

from calculators.courses.lines import line_id_of
from calculators.courses.models import Remark
from calculators.courses.refusal import Refusal
from calculators.courses.review_queue import as_id

MAX_REMARKS = 200


def keep_remark(owner: User, text: str, line: str = "") -> None:
    """Save a remark, or count one more use of it."""
    remarks = Remark.objects.filter(owner=owner)
    if not remarks.filter(text=text).update(uses=F("uses") + 1, line_id=line_id_of(line)):
        if remarks.count() >= MAX_REMARKS:
            raise Refusal(
                _("You have %(most)d saved remarks, which is the limit. Delete some first.") % {"most": MAX_REMARKS}
            )
        Remark.objects.create(owner=owner, text=text, line_id=line_id_of(line))


def with_remark(instructor: User, remark_id: str | None, typed: str, line: str) -> str:
    """The text of a comment: the saved remark that was picked, which counts as a use of it, and what was typed."""
    remark = Remark.objects.filter(owner=instructor, pk=as_id(remark_id) or 0).first()
    if remark:
        keep_remark(instructor, remark.text, line)
    return "\n".join(filter(None, (remark.text if remark else "", typed.strip())))


def remarks_for(instructor: User, line: str) -> list[Remark]:
    """Those last used on this very line come first, and then the most used."""
    remarks = Remark.objects.filter(owner=instructor).order_by("-uses", "-pk")
    return sorted(remarks, key=lambda remark: remark.line_id != line_id_of(line))
