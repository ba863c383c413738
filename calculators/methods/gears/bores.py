"""An open gear on a shaft's end: the metal that is left between its keyway and its teeth. The books do not check it."""

from calculators.engine import SIGNED, Check, Expr, Solver, _, cos, pair, step, units
from calculators.methods.flexible import HUB, d_shaft1, d_shaft2
from calculators.methods.gears import bevel_quantities as bevel
from calculators.methods.gears.quantities import b, df, m

d_shaft = {1: d_shaft1, 2: d_shaft2}
t_hub = pair("t_hub#", "t_{2#}", (_("Depth of the pinion’s keyway"), _("Depth of the wheel’s keyway")), units.MM)
rim = pair(
    "rim#",
    "x_#",
    (_("Metal between the pinion’s keyway and its teeth"), _("Metal between the wheel’s keyway and its teeth")),
    units.MM,
    low=SIGNED,
)
HUBS = {1: HUB, 2: Check("hub2", _("Room for a hub on the driven shaft"))}
CURED_BY_SIZE = tuple(HUBS.values())


@step(_("The gears on their shafts"))
def rims(s: Solver) -> None:
    for i, shaft in d_shaft.items():
        if not s.is_authored(shaft):
            continue
        s.lookup(t_hub[i], s.read("keys", True, d=shaft, field="t2"))
        root: Expr = df[i]
        least = 2.5 * m
        if s.traits.shape == "bevel":  # At the small end of the teeth.
            root = (bevel.de[i] - 2 * bevel.hfe[i] * cos(bevel.delta[i])) * (1 - b / bevel.Re)
            least = 1.6 * bevel.me
        s.compute(rim[i], (root - shaft) / 2 - t_hub[i], unverified=True)
        s.check(HUBS[i], rim[i] >= least, _("Take a larger module or more teeth, or a thinner end of the shaft."))
