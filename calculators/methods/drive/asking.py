"""The forms in which assignments give a drive's output, and its usual layouts."""

from calculators.engine import Form, Forms, Start, Text, _
from calculators.methods.drive import quantities as q
from calculators.methods.drive.assignment import OUTPUT_FORMS, output_form, required_data
from calculators.methods.drive.stages import COUPLING

_MOTOR = (q.motor_series, q.motor, q.P_motor, q.n_sync, q.slip, q.n_motor, q.d_motor)
_WITH_SPEED = _("with the shaft’s speed or angular velocity")


def _form(key: str, title: Text, hint: Text) -> Form:
    needs = required_data(key, ())
    spare = [quantity for quantity in OUTPUT_FORMS[key] if quantity not in needs]
    return Form(key, title, hint, needs, (*spare, *(_MOTOR if key.startswith("motor") else ())))


OUTPUT = Forms(
    "output",
    _("What the assignment gives"),
    (
        _form("belt-conveyor", _("Belt conveyor"), _("pull, speed and the drum’s diameter")),
        _form("chain-conveyor", _("Chain conveyor"), _("pull, speed and the traction sprocket")),
        _form("power", _("Power on the shaft"), _WITH_SPEED),
        _form("torque", _("Torque on the shaft"), _WITH_SPEED),
        _form("motor", _("Motor and ratios"), _("the output is to be found")),
        _form("motor-and-speed", _("Motor and output speed"), _("the ratios are to be found")),
    ),
    named_by=q.output,
    inferred=output_form,
)


def _layout(key: str, title: Text, *types: str) -> Start:
    return Start(key, title, {q.stages.key: [{"type": kind} for kind in types]})


USUAL_LAYOUTS = (
    _layout("belt-helical", _("V-belt and helical reducer"), "v-belt", "helical", COUPLING),
    _layout("helical-chain", _("Helical reducer and chain"), COUPLING, "helical", "roller-chain"),
    _layout("bevel-chain", _("Bevel reducer and chain"), COUPLING, "bevel-straight", "roller-chain"),
    _layout("worm-chain", _("Worm reducer and chain"), COUPLING, "worm-shifted", "roller-chain"),
    _layout("two-stage", _("Two-stage cylindrical reducer"), COUPLING, "helical", "spur", COUPLING),
    _layout("bevel-helical", _("Bevel and helical reducer"), COUPLING, "bevel-straight", "helical", COUPLING),
)

ASSIGNED = (*_MOTOR, *q.u.values(), q.split, q.power_basis, q.delta_n_allow, q.overload_allow)
