"""The tables in which a row is a thing. A field has the name of its column in the fixture, whose label gives the unit.

Several tables may share a model; a field that a table does not have is null in its rows.
"""

from typing import Any, ClassVar

from django.db import models
from django.utils.translation import gettext_lazy as _

from calculators.engine.tables import DASH, Cell, Table
from standards.models.stamp import StampedModel
from standards.notation import with_value
from standards.wording import keys_name


def _code(optional: bool = False) -> Any:
    return models.CharField(max_length=40, null=optional, blank=optional)


def _number(optional: bool = True, column: str | None = None) -> Any:
    """SQLite cannot tell ``D`` from ``d``, so one of such a pair names its ``column``."""
    return models.FloatField(null=optional, blank=optional, db_column=column)


def _count(optional: bool = True) -> Any:
    return models.PositiveSmallIntegerField(null=optional, blank=optional)


class Item(StampedModel):
    """A row of a table. The positions past the shipped rows hold those that were added on this site."""

    is_open: ClassVar[bool] = False
    """Whether rows may be added: the methods take whatever such a table lists."""
    filters: ClassVar[tuple[str, ...]] = ()
    """The fields by whose values the reference page can be narrowed."""
    rating: ClassVar[str] = ""
    """The field for which the reference page can ask for a least value."""
    ascending: ClassVar[tuple[tuple[str, str], ...]] = ()
    """Pairs of fields of which the second must be the greater."""

    grid = models.ForeignKey("standards.Grid", models.CASCADE, related_name="+", editable=False)
    position = models.PositiveSmallIntegerField(editable=False)

    class Meta:
        abstract = True
        ordering = ["grid_id", "position"]
        default_permissions = ("view", "change", "add", "delete")
        constraints = [models.UniqueConstraint(fields=["grid", "position"], name="%(class)s_one_per_row")]

    def __str__(self) -> str:
        table = self.grid.as_shipped
        return keys_name(table, self.keys(table) if self.is_added else table.row_keys[self.position])

    @property
    def is_added(self) -> bool:
        return self.position is None or self.position >= len(self.grid.as_shipped.cells)

    def keys(self, table: Table) -> tuple[Cell, ...]:
        return tuple(with_value(Cell(DASH), getattr(self, axis.key)) for axis in table.row_axes)

    def cells(self, table: Table) -> tuple[Cell, ...]:
        """A shipped cell keeps its spelling and its erratum."""
        shipped = [Cell(DASH)] * len(table.column_keys) if self.is_added else table.cells[self.position]
        columns = zip(table.column_keys, shipped, strict=True)
        return tuple(with_value(cell, getattr(self, key.text, None)) for (key,), cell in columns)


class Steel(Item):
    filters = ("grade", "treatment")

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
    filters = ("casting",)

    grade = _code()
    casting = _code()
    sigma_B = _number()
    sigma_T = _number()
    sigma_Bu = _number()

    class Meta(Item.Meta):
        verbose_name = _("worm wheel material")
        verbose_name_plural = _("worm wheel materials")


class WormParameterSet(Item):
    filters = ("a_w", "m")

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
    is_open = True
    filters = ("t", "strands")
    rating = "Fp"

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
    is_open = True
    filters = ("n_sync",)
    rating = "power"
    ascending = (("speed", "n_sync"),)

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
    is_open = True
    filters = ("d", "series")
    rating = "C"
    ascending = (("d", "D"),)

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
    filters = ("b",)
    ascending = (("t1", "h"), ("l_min", "l_max"))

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
    is_open = True
    rating = "T_nom"
    ascending = (("d_max", "D"), ("D0", "D"))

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
    is_open = True
    filters = ("d",)
    ascending = (("d", "D"),)

    d = _number(optional=False)
    D = _number(optional=False, column="outside")
    h = _number(optional=False)
    origin = _code()

    class Meta(Item.Meta):
        verbose_name = _("lip seal")
        verbose_name_plural = _("lip seals")


ITEM_MODELS: dict[str, type[Item]] = {model.__name__: model for model in Item.__subclasses__()}
