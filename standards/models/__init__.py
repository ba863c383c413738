from standards.models.items import ITEM_MODELS, BeltSection, Chain, Item, Motor, Steel, WheelMaterial, WormParameterSet
from standards.models.stamp import Stamp
from standards.models.tables import Grid, NumberSeries, StandardRecord

__all__ = [
    "ITEM_MODELS",
    "BeltSection",
    "Chain",
    "Grid",
    "Item",
    "Motor",
    "NumberSeries",
    "Stamp",
    "StandardRecord",
    "Steel",
    "WheelMaterial",
    "WormParameterSet",
]
