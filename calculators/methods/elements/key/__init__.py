"""A parallel key by GOST 23360: its section, its length and its stresses."""

from calculators.engine import Expr, Method, Page, Solver, Text, _, between, greatest, num, step
from calculators.engine.tables import at_or_above, at_or_below
from calculators.methods.elements.key import quantities as q

HUB_LONGER_BY = 5
_LONGEST_HUB_IN_DIAMETERS = 1.5
_CRUSHING_STRESSES = {"steel": (100, 120), "cast-iron": (60, 70)}
_SHEAR_STRESSES = (60, 90)
"""The recommended one, and the most that courses allow."""
_MOST_CAUTIOUS = 0.75
_LOAD_FACTORS = {"reversing": 0.8, "shock": 0.6}
_FORM_PREFIXES = {"rounded": "", "flat": "2-", "one-rounded": "3-"}


@step(_("Initial data"))
def initial_data(s: Solver) -> None:
    s.givens(q.T, q.d, optional=(q.l_hub,))
    s.choose(q.hub, default="steel")
    s.choose(q.load, default="steady")


@step(_("Section of the key"), _("The section follows from the diameter of the shaft."))
def section(s: Solver) -> None:
    s.choose(q.ends, default="rounded")
    s.choose(q.keys, default=1)
    for size in (q.b, q.h, q.t1, q.t2):
        s.lookup(size, s.read("keys", d=s[q.d], field=size.key))
    if s[q.t1] >= min(s[q.h], s[q.d] / 2):
        s.refuse(
            q.h if s.is_authored(q.h) else q.t1, _("the keyway must be shallower than the key and the shaft’s radius")
        )
    if s[q.b] >= s[q.d]:
        s.refuse(q.b, _("the key must be narrower than the shaft"))
    s.lookup(q.k, q.h - q.t1)
    if not s.holds(fits := q.h <= q.t1 + q.t2):  # The standard's sizes always do.
        s.check(q.DEPTH, fits, _("Deepen the keyways, or take a lower key."))


@step(_("Allowable stresses"))
def allowable_stresses(s: Solver) -> None:
    factor = _LOAD_FACTORS.get(s[q.load])
    if factor and not (s.is_authored(q.sigma_cr_allow) and s.is_authored(q.tau_allow)):
        s.note(_("For this load we take {factor} of the allowable stresses for a steady one.", factor=factor))
    stresses = {q.sigma_cr_allow: _CRUSHING_STRESSES[s[q.hub]], q.tau_allow: _SHEAR_STRESSES}
    for allowable, (stress, most) in stresses.items():
        s.choose(
            allowable,
            default=factor * num(stress) if factor else stress,
            within=((factor or 1) * stress * _MOST_CAUTIOUS, (factor or 1) * most),
            unverified=bool(factor) or allowable is q.tau_allow,
        )


def _rounded_part(s: Solver) -> Expr | None:
    return {"rounded": q.b, "one-rounded": q.b / 2}.get(s[q.ends])


def _standard_lengths(s: Solver) -> tuple[float, ...]:
    """Those that the standard makes in this section."""
    shortest, longest = (s.read("keys", d=q.d, field=field).value for field in ("l_min", "l_max"))
    return tuple(each for each in s.tables.series("key-lengths").values if shortest <= each <= longest)


@step(q.length.name)
def key_length(s: Solver) -> None:
    idle, series, made = _rounded_part(s), s.tables.series("key-lengths"), _standard_lengths(s)
    s.compute(q.Ft, 2000 * q.T / q.d if s[q.keys] == 1 else 2000 * q.T / (1.5 * q.d))
    s.compute(q.l_p_calc, greatest(q.Ft / (q.k * q.sigma_cr_allow), q.Ft / (q.b * q.tau_allow)))
    s.compute(q.l_calc, q.l_p_calc + idle if idle else q.l_p_calc, unverified=s[q.ends] == "one-rounded")
    s.note(_("Keys of this section are made from {shortest} to {longest} mm long.", shortest=made[0], longest=made[-1]))
    enough = at_or_above(series.values, max(s[q.l_calc], made[0]))
    if enough:
        s.compute(
            q.l_hub_min,
            num(enough) + HUB_LONGER_BY,
            text=_("Least length of the hub, for a standard key {length} mm long", length=enough),
        )
    if q.l_hub not in s:
        s.choose(q.length, default=min(enough or made[-1], made[-1]), among=series)
    else:
        fitting = at_or_below(series.values, min(s[q.l_hub] - HUB_LONGER_BY, made[-1]))
        if fitting is None and not s.is_authored(q.length):
            s.refuse(q.l_hub, _("{l_hub:value} is too short for any key", l_hub=q.l_hub))
        s.choose(
            q.length, default=fitting, among=series, text=_("Length of the key, at least 5 mm less than the hub’s")
        )
    if idle and s[q.length] <= s[idle]:
        problem = _(
            "the rounded ends take up the whole of a key {l:value} long. Lengthen it, or take flat ends", l=q.length
        )
        s.refuse(q.l_hub if q.l_hub in s and not s.is_authored(q.length) else q.length, problem)
    s.compute(q.l_p, q.length - idle if idle else q.length)
    size = f"{_FORM_PREFIXES[s[q.ends]]}{s[q.b]:g}×{s[q.h]:g}×{s[q.length]:g}"
    s.report(q.designation, size, label=_("Key {size} GOST 23360-78", size=size))
    s.figure("scheme", _("Keyed joint"))


@step(_("Checks of the joint"))
def strength(s: Solver) -> None:
    remedy = _remedy(s)
    s.compute(q.sigma_cr, q.Ft / (q.k * q.l_p))
    s.check(q.CRUSHING, q.sigma_cr <= q.sigma_cr_allow, remedy)
    s.compute(q.tau, q.Ft / (q.b * q.l_p))
    s.check(q.SHEAR, q.tau <= q.tau_allow, remedy)
    if q.l_hub in s:
        s.check(q.FIT, q.length <= q.l_hub, _("Shorten the key or lengthen the hub."))
    made = _standard_lengths(s)
    nearest = min(made, key=lambda each: abs(each - s[q.length]))
    low, high = (made[0], made[-1]) if s[q.length] in s.tables.series("key-lengths").values else (nearest, nearest)
    s.check(
        q.LENGTH_STANDARD,
        between(low, q.length, high),
        _("The nearest standard length is {nearest} mm.", nearest=nearest),
    )


def _remedy(s: Solver) -> Text:
    room = max(s.values.get(q.l_hub.key, 0), _LONGEST_HUB_IN_DIAMETERS * s[q.d])
    if q.l_hub_min in s and s[q.l_hub_min] <= min(room, _standard_lengths(s)[-1] + HUB_LONGER_BY):
        needed = s[q.l_hub_min] - HUB_LONGER_BY
        return _("Take a key {needed} mm long, in a hub of at least {hub:value}.", needed=needed, hub=q.l_hub_min)
    if s[q.keys] == 1:
        return _("Take two keys at 180°, or a larger diameter of the shaft.")
    return _("Take a larger diameter of the shaft, splines or an interference fit.")


KEY = Method(
    key="key",
    title=_("Parallel key"),
    summary=_("Section and length by GOST 23360, checked for crushing and shear."),
    family="key",
    document="element-practice",
    pages=(
        Page("data", _("Initial data"), [initial_data]),
        Page("section", section.title, [section, allowable_stresses]),
        Page("length", _("Length and strength"), [key_length, strength]),
    ),
    vocabulary=(q,),
    results=(q.designation, q.b, q.h, q.length, q.t1, q.t2, q.sigma_cr, q.tau, q.l_hub_min),
    example={"T": 400, "d": 50, "l_hub": 70},
    takes=("T", "d", "l_hub"),
)
