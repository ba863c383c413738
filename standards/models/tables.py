"""Series and grids. Each keeps its cells as shipped beside the current ones: the difference is the site's own edits."""

from dataclasses import asdict, replace
from functools import cached_property
from typing import Any

from django.db import models, transaction
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from calculators.engine.tables import Axis, Cell, Series, Table
from calculators.engine.text import Text
from standards.fixtures import parse_cells, parse_grid
from standards.models.items import ITEM_MODELS, Item
from standards.models.stamp import StampedModel
from standards.notation import write_grid, write_series
from standards.wording import plain

DESCRIPTION = ("id", "group", "title", "document", "number", "clause", "unverified")


class StandardRecord(StampedModel):
    id = models.SlugField(primary_key=True, max_length=100)
    group = models.CharField(max_length=30)
    title = models.TextField()
    document = models.CharField(max_length=30)
    number = models.CharField(max_length=30, blank=True)
    clause = models.CharField(max_length=30, blank=True)
    notes = models.JSONField(default=list, blank=True)
    unverified = models.BooleanField(default=False)
    shipped = models.TextField()
    cells = models.TextField(blank=True)
    # Where an upgrade met an edit: {"place", "edited", "shipped"} each, until the administrator has seen them.
    conflicts = models.JSONField(default=list, blank=True)

    class Meta:
        abstract = True
        ordering = ["group", "id"]
        default_permissions = ("view", "change")

    def __str__(self) -> str:
        return plain(Text(self.title))

    def get_absolute_url(self) -> str:
        return reverse("standards:table", args=[self.pk])

    def _description(self) -> dict[str, Any]:
        return {name: getattr(self, name) for name in DESCRIPTION} | {"notes": tuple(self.notes)}

    @staticmethod
    def _describe(standard: Series | Table) -> dict[str, Any]:
        return {name: getattr(standard, name) for name in DESCRIPTION} | {"notes": list(standard.notes)}


class NumberSeries(StandardRecord):
    class Meta(StandardRecord.Meta):
        verbose_name = _("series of numbers")
        verbose_name_plural = _("standard series of numbers")

    @classmethod
    def shipping(cls, series: Series) -> "NumberSeries":
        return cls(**cls._describe(series), shipped=write_series(series))

    @cached_property
    def as_shipped(self) -> Series:
        return self._read(self.shipped)

    def current(self) -> Series:
        return self._read(self.cells)

    def restored(self) -> Series:
        return self.as_shipped

    def store(self, series: Series) -> None:
        self.cells = write_series(series)
        self.save()

    def _read(self, text: str) -> Series:
        return Series(rows=tuple(map(parse_cells, text.splitlines())), **self._description())


class Grid(StandardRecord):
    """If `model` is set, the current values are in that model's rows and `cells` is empty."""

    row_axes = models.JSONField(blank=True)
    column_axes = models.JSONField()
    labels = models.JSONField(default=dict, blank=True)
    designations = models.JSONField(default=list, blank=True)
    model = models.CharField(max_length=30, blank=True)

    class Meta(StandardRecord.Meta):
        verbose_name = _("reference table")
        verbose_name_plural = _("reference tables")

    @classmethod
    def shipping(cls, table: Table) -> "Grid":
        return cls(
            **cls._describe(table),
            shipped=write_grid(table),
            row_axes=[asdict(axis) for axis in table.row_axes],
            column_axes=[asdict(axis) for axis in table.column_axes],
            labels=dict(table.labels),
            designations=list(table.designations),
            model=table.model,
        )

    @cached_property
    def as_shipped(self) -> Table:
        return self._read(self.shipped)

    def current(self) -> Table:
        shipped = self.as_shipped
        if not self.model:
            return shipped if self.cells == self.shipped else self._read(self.cells)
        keys, rows = list(shipped.row_keys), list(shipped.cells)
        for item in ITEM_MODELS[self.model].objects.filter(grid=self):
            item.grid = self
            if item.is_added:
                keys.append(item.keys(shipped))
                rows.append(item.cells(shipped))
            else:
                rows[item.position] = item.cells(shipped)
        return replace(shipped, row_keys=tuple(keys), cells=tuple(rows))

    def restored(self) -> Table:
        """The shipped values. Rows that were added here are no edits of them, and stay."""
        shipped, current = self.as_shipped, self.current()
        return replace(current, cells=shipped.cells + current.cells[len(shipped.cells) :])

    def new_item(self) -> Item:
        return ITEM_MODELS[self.model](grid=self)

    def next_position(self) -> int:
        last = ITEM_MODELS[self.model].objects.filter(grid=self).aggregate(last=models.Max("position"))["last"]
        return max(len(self.as_shipped.cells), (last or 0) + 1)

    @transaction.atomic
    def store(self, table: Table) -> None:
        self.cells = "" if self.model else write_grid(table)
        self.save()
        if self.model:
            model = ITEM_MODELS[self.model]
            model.objects.filter(grid=self).delete()
            model.objects.bulk_create(self._item(table, position) for position in range(len(table.cells)))

    def _item(self, table: Table, position: int) -> Item:
        names = [axis.key for axis in table.row_axes] + [key.text for (key,) in table.column_keys]
        item = ITEM_MODELS[self.model](grid=self, position=position)
        cells: dict[str, Cell] = dict(zip(names, table.row_keys[position] + table.cells[position], strict=True))
        for field in item._meta.concrete_fields:
            if (cell := cells.get(field.name)) and cell.value is not None:
                setattr(item, field.name, cell.text if isinstance(field, models.CharField) else cell.value)
        return item

    def _read(self, text: str) -> Table:
        return Table(
            row_axes=tuple(Axis(**axis) for axis in self.row_axes),
            column_axes=tuple(Axis(**axis) for axis in self.column_axes),
            labels=self.labels,
            designations=tuple(self.designations),
            model=self.model,
            **parse_grid(text, len(self.row_axes), len(self.column_axes)),
            **self._description(),
        )
