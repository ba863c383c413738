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


def _number(optional: bool = True, column: str | None = None) -> Any:
    """SQLite cannot tell ``D`` from ``d``, so one of such a pair names its ``column``."""
    return models.FloatField(null=optional, blank=optional, db_column=column)


def _count(optional: bool = True) -> Any:
    return models.PositiveSmallIntegerField(null=optional, blank=optional)


class Item(StampedModel):
    grid = models.ForeignKey("standards.Grid", models.CASCADE, related_name="+", editable=False)
    position = models.PositiveSmallIntegerField(editable=False)

    class Meta:
        abstract = True
        ordering = ["grid_id", "position"]
        default_permissions = ("view", "change", "add", "delete")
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
    slip = _number()
    d = _number()
    l = _number()
    h = _number()
    origin = _code()

    class Meta(Item.Meta):
        verbose_name = _("catalogue motor")
        verbose_name_plural = _("catalogue motors")


class Bearing(Item):
    designation = _code()
    series = _code()
    d = _number(optional=False)
    D = _number(optional=False, column="outside")
    B = _number(optional=False)
    r = _number(optional=False)
    C = _number(optional=False, column="rating")
    C0 = _number(optional=False)
    origin = _code()
    alpha = _number()
    # Tapered bearings
    T = _number()
    c = _number()
    e = _number()
    Y = _number()
    Y0 = _number()

    class Meta(Item.Meta):
        verbose_name = _("catalogue bearing")
        verbose_name_plural = _("catalogue bearings")


class ParallelKey(Item):
    d = _number(optional=False)
    b = _number(optional=False)
    h = _number(optional=False)
    t1 = _number(optional=False)
    t2 = _number(optional=False)
    l_min = _number(optional=False)
    l_max = _number(optional=False)
    origin = _code()

    class Meta(Item.Meta):
        verbose_name = _("section of a key")
        verbose_name_plural = _("sections of keys")


class Coupling(Item):
    T_nom = _number(optional=False)
    d_max = _number(optional=False)
    n_max = _number(optional=False)
    D = _number(optional=False, column="outside")
    bores = _code(optional=True)
    z = _count()
    # Pin-and-bush couplings
    gap = _number()
    offset = _number()
    D0 = _number()
    d_pin = _number()
    l_bush = _number()
    c = _number()
    # Chain and gear couplings
    pitch = _number()
    L = _number()
    l_hub = _number()

    class Meta(Item.Meta):
        verbose_name = _("catalogue coupling")
        verbose_name_plural = _("catalogue couplings")


class Seal(Item):
    d = _number(optional=False)
    D = _number(optional=False, column="outside")
    h = _number(optional=False)
    origin = _code()

    class Meta(Item.Meta):
        verbose_name = _("lip seal")
        verbose_name_plural = _("lip seals")


ITEM_MODELS: dict[str, type[Item]] = {model.__name__: model for model in Item.__subclasses__()}
