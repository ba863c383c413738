"""Friction, efficiency and the heat balance."""

from calculators.engine import Option, Quantity, Text, _, code, units


def _temperature(key: str, symbol: str | Text, name: Text, low: float = -60, high: float = 250) -> Quantity:
    return Quantity(key, symbol, name, units.CELSIUS, low=low, high=high, digits=3)


rho_tin = Quantity("rho_tin", "ρ′_0", _("Friction angle of tin bronze"), units.DEG, high=15)
k_rho = Quantity("k_rho", "k_ρ", _("Increase of friction for a rim without tin"), low=1, high=2)
rho = Quantity("rho", "ρ′", _("Reduced friction angle"), units.DEG, high=30)
k_eta = Quantity("k_eta", "k_η", _("Allowance for splashing and churning of the oil"), low=0.5, high=1)
eta = Quantity("eta", "η", _("Efficiency of the worm drive"), high=1)

housing = code("housing", _("Housing of the reducer"), Option("smooth", _("smooth")), Option("ribbed", _("ribbed")))
A = Quantity("A", "A", _("Cooling surface of the housing"), units.M2)
K_T = Quantity(
    "K_T",
    "K_T",
    _("Heat transfer coefficient of the housing"),
    units.W_M2_C,
    low=1,
    high=2000,
    hint=_("About 8…13 in still air, 14…18 in a ventilated room, 20…30 with a fan, 90…200 with a water coil."),
)
psi_frame = Quantity("psi_frame", "ψ", _("Share of heat led into the frame"), low=0, high=1)
t_air = _temperature("t_air", "t_0", _("Temperature of the surrounding air"), high=100)
t_work = _temperature("t_work", _("t_{work}"), _("Working temperature inside the reducer"))
t_oil_allow = _temperature("t_oil_allow", _("[t_{oil}]"), _("Allowable oil temperature"), low=20)
t_oil = _temperature("t_oil", _("t_{oil}"), _("Oil temperature"), high=1e15)
Q1 = Quantity("Q1", "Q_1", _("Heat released in the drive"), units.WATT)
Q2 = Quantity("Q2", "Q_2", _("Heat given off by the housing"), units.WATT)
