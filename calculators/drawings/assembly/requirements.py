"""The texts above the title block of the assembly drawing."""

from calculators.drawings.assembly.listing import positions
from calculators.drawings.blank import Blank, notes
from calculators.drawings.canvas import Canvas
from calculators.drawings.geometry import Box
from calculators.engine import Text, _
from calculators.methods.reducer.model import Model


def _characteristics(c: Canvas, model: Model) -> list[Text]:
    number, first, last = c.lettering.number, model.shafts[0], model.shafts[-1]
    return [
        _("Power on the input shaft: {power} kW.", power=number(model.P)),
        _("Speed of the input shaft: {speed} rpm.", speed=number(first.n, 1)),
        _("Speed of the output shaft: {speed} rpm.", speed=number(last.n, 1)),
        _("Torque on the output shaft: {torque} N·m.", torque=number(last.T, 1)),
        _("Ratio of the reducer: {ratio}.", ratio=number(model.u)),
    ]


def _requirements(c: Canvas, model: Model) -> list[Text]:
    numbers = positions(model, c.lettering.lang)
    shims = ",\xa0".join(str(numbers[item.key]) for item in model.items if item.role == "shim")
    is_mesh_set = any(gear.kind in ("bevel", "worm") for gear in model.gears)
    return [
        _("* Sizes for reference."),
        _("At the final assembly, coat the joint of the housing with sealant UT-34."),
        _("Set the bearings’ axial play and the contact of the teeth with the shims, pos. {shims}.", shims=shims)
        if is_mesh_set
        else _("Set the bearings’ axial play with the shims, pos. {shims}.", shims=shims),
        _("The shafts must turn freely by hand, without knocking or binding."),
        *([_("Pack the bearings behind the grease-retaining rings with Litol-24.")] if model.oil.greased else []),
        _(
            "Fill the reducer with {volume} l of oil, pos. {position}.",
            volume=c.lettering.number(model.oil.volume, 1),
            position=numbers["oil"],
        ),
        _("Run it idle for 1 h. No oil may leak, and the bearings must stay under 80 °C."),
        _("Paint the unmachined outer surfaces with enamel PF-115."),
    ]


def write_requirements(c: Canvas, blank: Blank, model: Model) -> Box:
    """Tells what room they take together with the title block."""
    block = blank.title_block
    box = notes(c, complex(block.left, block.top), _requirements(c, model), _("Technical requirements"))
    box = notes(c, complex(block.left, box.top), _characteristics(c, model), _("Technical characteristics"))
    return Box(block.left, block.bottom, block.right, box.top)
