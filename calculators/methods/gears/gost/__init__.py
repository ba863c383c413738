"""Enclosed cylindrical gears by the course form of GOST 21354-87, which uses the life and the load diagram."""

from calculators.engine import Method, Page, _
from calculators.methods import service
from calculators.methods.common import delta_u, u_actual
from calculators.methods.gears import cylindrical_quantities
from calculators.methods.gears import quantities as shared
from calculators.methods.gears.cylindrical import REMEDIES
from calculators.methods.gears.cylindrical_mesh import SIZES
from calculators.methods.gears.errata import G1, G2
from calculators.methods.gears.givens import SHAFT_DATA
from calculators.methods.gears.gost import allowables, conditions, quantities, sizing, strength
from calculators.methods.gears.gost.errata import N5
from calculators.methods.gears.gost.space import SPACE
from calculators.methods.gears.traits import Gearing

_SERVICE = (*service.LIFE_DATA, service.days, service.regime, service.load_steps, service.K_P, service.reversing)
_ALLOWABLES = (allowables.cycles, allowables.allowable_contact_stress, allowables.allowable_bending_stress)

CYLINDRICAL_GOST = Method(
    key="cylindrical-gost",
    title=_("Cylindrical gears by GOST 21354"),
    summary=_("Spur, helical or herringbone gears, rated for a service life, a load diagram and a peak load."),
    family="cylindrical",
    takes=("T1", "n1", "u", *(quantity.key for quantity in _SERVICE if quantity is not service.shifts)),
    document="gost-gears",
    pages=(
        Page("data", _("Initial data"), (conditions.initial_data, conditions.life_and_load, conditions.arrangement)),
        Page("materials", _("Materials"), (conditions.materials, conditions.speed_estimate)),
        Page("allowables", _("Allowable stresses of the teeth"), _ALLOWABLES),
        Page("factors", _("Load factors of the gears"), (sizing.relative_width, sizing.load_factors)),
        Page("sizing", _("Centre distance and teeth"), (sizing.centre_distance, sizing.module, sizing.teeth)),
        Page("geometry", _("Geometry and forces"), (strength.sizes, strength.speed, strength.forces)),
        Page(
            "strength",
            _("Strength of the teeth"),
            (strength.contact_stress, strength.bending_stress, strength.peak_load),
        ),
    ),
    vocabulary=(
        *(*SHAFT_DATA, u_actual, delta_u, shared, cylindrical_quantities, quantities, service),
        *(shared.sigma_Hlim[i].restyled(f"σ_{{Hlim{i}}}") for i in shared.MEMBERS),
        *(shared.sigma_Flim[i].restyled(f"σ_{{Flim{i}}}") for i in shared.MEMBERS),
    ),
    results=(
        *(*SIZES, cylindrical_quantities.beta_actual, quantities.x[1], shared.v, shared.grade),
        *(shared.Ft, shared.Fr, cylindrical_quantities.Fx, shared.sigma_H, shared.sigma_H_allow),
        *(of[i] for i in shared.MEMBERS for of in (shared.sigma_F_of, shared.sigma_F_allowed)),
    ),
    example={"T1": 75, "n1": 960, "u": 4, "L_h": 12000, "regime": "uniform"},
    errata=(G1, G2, N5),
    traits=Gearing(remedies=REMEDIES, numbers=dict.fromkeys(("3.12", "3.50", "3.52", "3.53"), "")),
    space=SPACE,
)
