"""The tables in which a row is a thing. A field has the name of its column in the fixture, whose label gives the unit.

Several tables may share a model; a field that a table does not have is null in its rows.
"""

from typing import Any

from django.db import models
from django.utils.translation import gettext_lazy as _

from standards.models.stamp import StampedModel
from standards.wording import row_name


def _code(optional: bool = False) -> Any:
    return models.CharField(max_length=40, null=optional, blank=optional)


def _number(optional: bool = True) -> Any:
    return models.FloatField(null=optional, blank=optional)


def _count(optional: bool = True) -> Any:
    return models.PositiveSmallIntegerField(null=optional, blank=optional)


class Item(StampedModel):
    grid = models.ForeignKey("standards.Grid", models.CASCADE, related_name="+", editable=False)
    position = models.PositiveSmallIntegerField(editable=False)

    class Meta:
        abstract = True
        ordering = ["grid_id", "position"]
        default_permissions = ("view", "change")
        constraints = [models.UniqueConstraint(fields=["grid", "position"], name="%(class)s_one_per_row")]

    def __str__(self) -> str:
        return row_name(self.grid.as_shipped, self.position)


class Steel(Item):
    grade = _code()
    treatment = _code()
    blank = _code()
    sigma_B = _number(optional=False)
    sigma_T = _number(optional=False)
    HB_min = _count(optional=False)
    HB_max = _count(optional=False)

    class Meta(Item.Meta):
        verbose_name = _("gear steel")
        verbose_name_plural = _("gear steels")


class WheelMaterial(Item):
    grade = _code()
    casting = _code()
    sigma_B = _number()
    sigma_T = _number()
    sigma_Bu = _number()

    class Meta(Item.Meta):
        verbose_name = _("worm wheel material")
        verbose_name_plural = _("worm wheel materials")


class WormParameterSet(Item):
    u_nom = _code()
    a_w = _number(optional=False)
    z2 = _count(optional=False)
    m = _number(optional=False)
    q = _number(optional=False)
    x = _number(optional=False)
    u4 = _number()
    u2 = _number()
    u1 = _number()

    class Meta(Item.Meta):
        verbose_name = _("set of worm drive parameters")
        verbose_name_plural = _("sets of worm drive parameters")


class BeltSection(Item):
    section = _code()
    h = _number(optional=False)
    area = _number(optional=False)
    q = _number(optional=False)
    d1_min = _number(optional=False)
    L_min = _number(optional=False)
    L_max = _number(optional=False)
    # V-belts
    b = _number()
    b_pitch = _number()
    y = _number()
    # Poly-V belts
    h_rib = _number()
    pitch = _number()
    delta = _number()
    e1 = _number()
    f_min = _number()
    L0 = _number()
    z_min = _count()
    z_usual = _count()
    z_max = _count()

    class Meta(Item.Meta):
        verbose_name = _("section of a belt")
        verbose_name_plural = _("sections of belts")


class Chain(Item):
    chain = _code()
    t = _number(optional=False)
    q = _number(optional=False)
    Fp = _number()
    h = _number()
    b = _number()
    b1 = _number()
    # Roller chains
    iso = _code(optional=True)
    strands = _count()
    Fp_newtons = _number()
    area = _number()
    b_in = _number()
    d_pin = _number()
    d_roller = _number()
    A_row = _number()
    # Silent chains
    h1 = _number()
    s = _number()
    w = _number()
    b2 = _number()

    class Meta(Item.Meta):
        verbose_name = _("standard chain")
        verbose_name_plural = _("standard chains")


class Motor(Item):
    power = _number(optional=False)
    n_sync = _count(optional=False)
    frame = _code()
    speed = _count(optional=False)
    origin = _code()

    class Meta(Item.Meta):
        verbose_name = _("catalogue motor")
        verbose_name_plural = _("catalogue motors")


ITEM_MODELS: dict[str, type[Item]] = {model.__name__: model for model in Item.__subclasses__()}
