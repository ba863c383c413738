"""The admin of the tables whose rows are things."""

from typing import Any

from django.contrib import admin
from django.core.exceptions import PermissionDenied
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.translation import gettext_lazy as _

from standards.admin.item_form import ItemForm, editable_fields
from standards.admin.records import FixedRowsAdmin
from standards.models import ITEM_MODELS, Grid, Item

_ADDING = _("Add a row to the catalogue")


@admin.register(*ITEM_MODELS.values())
class ItemAdmin(FixedRowsAdmin):
    """An open catalogue takes new rows, and only those can be deleted."""

    form = ItemForm
    list_display = ("name", "table", "state")
    list_per_page = 400

    def has_add_permission(self, request: HttpRequest) -> bool:
        return bool(self.model.is_open) and admin.ModelAdmin.has_add_permission(self, request)

    def has_delete_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return obj is not None and obj.is_added and admin.ModelAdmin.has_delete_permission(self, request, obj)

    def add_view(self, request: HttpRequest, form_url: str = "", extra_context: Any = None) -> HttpResponse:
        if not self.has_add_permission(request):
            raise PermissionDenied
        if grid := self._asked_grid(request):
            return super().add_view(request, form_url, {"title": _ADDING, "subtitle": str(grid)})
        context = {**self.admin_site.each_context(request), "title": _ADDING, "grids": self._grids()}
        return render(request, "standards/admin_tables.html", context)

    def _grids(self) -> list[Grid]:
        return list(Grid.objects.filter(model=self.model.__name__))

    def _asked_grid(self, request: HttpRequest) -> Grid | None:
        grids = self._grids()
        return grids[0] if len(grids) == 1 else next((g for g in grids if g.pk == request.GET.get("grid")), None)

    def get_queryset(self, request: HttpRequest) -> QuerySet:
        return super().get_queryset(request).prefetch_related("grid")  # one Grid for all its rows, parsed once

    def get_form(self, request: HttpRequest, obj: Any = None, change: bool = False, **kwargs: Any) -> Any:
        form: Any = super().get_form(request, obj, change, **kwargs)
        form.grid = obj.grid if obj else self._asked_grid(request)  # the class is made anew for each request
        return form

    def get_fields(self, request: HttpRequest, obj: Any = None) -> Any:
        if obj:
            return [*self.get_readonly_fields(request, obj), *editable_fields(obj)]
        grid = self._asked_grid(request)
        return editable_fields(grid.new_item()) if grid else []

    def get_readonly_fields(self, request: HttpRequest, obj: Any = None) -> Any:
        return ["table", "name"] if obj else []

    def save_model(self, request: HttpRequest, obj: Any, form: Any, change: bool) -> None:
        if not change:
            obj.position = obj.grid.next_position()
        obj.save()

    @admin.display(description=_("Row of the table"))
    def name(self, item: Item) -> str:
        return str(item)

    @admin.display(description=_("Title of the table"))
    def table(self, item: Item) -> str:
        return str(item.grid)

    @admin.display(description=_("Edits"))
    def state(self, item: Item) -> Any:
        return _("added on this site") if item.is_added else ""
