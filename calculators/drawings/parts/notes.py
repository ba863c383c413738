"""What a part drawing says in words: its material and its technical requirements."""

from typing import Any

from calculators.drawings.parts.part import Part
from calculators.engine.text import Designation, Text, _


def _steel(grade: str) -> Text:
    return _("Steel {grade}", grade=Designation(grade))


def _own_material(part: Part) -> Any:
    value = part.p["material"]
    return _("Cast iron {grade}", grade=Designation(value)) if value.startswith("SCh") else _steel(value)


def title(part: Part) -> Text:
    on_shaft = part.is_shaft and part.proportions.method != "worm"
    return _("Pinion shaft") if on_shaft else part.proportions.title


def material(part: Part) -> Any:
    """For the title block. It stays empty for an assembly, and where the methodology names no material."""
    kind, v = part.proportions.method, part.v
    if kind == "worm_wheel":
        return None if "S" in part.p else Designation(v["wheel_material"])
    if "material" in part.p:
        return _own_material(part)
    grade = v.get(f"steel{part.member}")
    return _steel(grade) if grade else None


def requirements(part: Part, has_references: bool) -> list[Text]:
    kind, v, member = part.proportions.method, part.v, part.member
    items = []
    if scale := next((scale for scale in ("HRC", "HB") if f"{scale}{member}" in v), None):
        items.append(_("Hardness of the teeth: {value} {scale}.", value=v[f"{scale}{member}"], scale=scale))
    if kind == "worm" and v["worm_hardness"] == "hard":
        items.append(_("Harden the thread to at least 45 HRC, and grind it."))
    if kind == "worm_wheel" and "S" in part.p:
        rim = Designation(v["wheel_material"])
        items.append(_("Item 1, the rim: {rim}. Item 2, the centre: {centre}.", rim=rim, centre=_own_material(part)))
    items.append(_("Roughness of the seats and of the working surfaces: Ra 1.6."))
    if "d_rim" in part.p:
        items.append(_("Unstated fillet radii: at most 6 mm."))
    if has_references:
        items.append(_("* Sizes for reference."))
    items.append(_("Unstated limit deviations of sizes: H14, h14, ±IT14/2."))
    if part.is_shaft:
        items.append(
            _("The shaft's steps, the keyway, fits and roughness are usual practice, not from the methodology.")
        )
    elif kind == "worm_wheel" and "d_shaft2" in v:
        items.append(_("The keyway, fits and roughness are usual practice, not from the methodology."))
    else:
        items.append(_("The sizes of the body, fits and roughness are usual practice, not from the methodology."))
    return items
