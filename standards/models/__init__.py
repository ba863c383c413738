from standards.models.items import (
    ITEM_MODELS,
    Bearing,
    BeltSection,
    Chain,
    Coupling,
    Item,
    Motor,
    ParallelKey,
    Seal,
    Steel,
    WheelMaterial,
    WormParameterSet,
)
from standards.models.stamp import Stamp
from standards.models.tables import Grid, NumberSeries, StandardRecord

__all__ = [
    "ITEM_MODELS",
    "Bearing",
    "BeltSection",
    "Chain",
    "Coupling",
    "Grid",
    "Item",
    "Motor",
    "NumberSeries",
    "ParallelKey",
    "Seal",
    "Stamp",
    "StandardRecord",
    "Steel",
    "WheelMaterial",
    "WormParameterSet",
]
