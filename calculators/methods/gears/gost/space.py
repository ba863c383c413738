"""The designs by GOST 21354 that a search goes through."""

from dataclasses import replace

from calculators.engine.search.space import Vary
from calculators.methods.gears import quantities as shared
from calculators.methods.gears import spaces
from calculators.methods.gears.checks import BENDING, CONTACT
from calculators.methods.gears.cylindrical_quantities import a_w
from calculators.methods.gears.gost import quantities as q
from calculators.methods.gears.gost.strength import UNDERLOAD

_IMPROVED = {"steel": "40Kh", "treatment": "improved"}
_INDUCTION_HARDENED = {"steel": "40Kh", "treatment": "induction-hardened"}
_CARBURIZED = {"steel": "12KhN3A", "treatment": "carburized"}
_MANUAL = spaces.cylindrical(None)

SPACE = replace(
    _MANUAL,
    choices=(Vary(shared.psi_ba, below=2, above=2), Vary(a_w, below=1, above=3), Vary(shared.m, below=1, above=5)),
    materials=replace(
        _MANUAL.materials,
        sets=(
            spaces.pair_of(_IMPROVED, _IMPROVED),
            spaces.pair_of(_INDUCTION_HARDENED, _IMPROVED),
            spaces.pair_of(_INDUCTION_HARDENED, _INDUCTION_HARDENED),
            spaces.pair_of(_CARBURIZED, _INDUCTION_HARDENED),
            spaces.pair_of(_CARBURIZED, _CARBURIZED),
        ),
        details=(*_MANUAL.materials.details, *q.sigma_T.values(), *shared.S_F.values()),
    ),
    follows=(*_MANUAL.follows, shared.beta, q.x[1]),
    strength=(CONTACT, BENDING, q.CONTACT_PEAK, q.BENDING_PEAK),
    sound=(spaces.FILLS_THE_DISTANCE,),
    well_used=shared.delta_sigma_H >= UNDERLOAD,
)
