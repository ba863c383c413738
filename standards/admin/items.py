"""The admin of the tables whose rows are things."""

from typing import Any

from django.contrib import admin
from django.db.models import QuerySet
from django.http import HttpRequest
from django.utils.translation import gettext_lazy as _

from standards.admin.forms import ItemForm
from standards.admin.records import FixedRowsAdmin
from standards.models import ITEM_MODELS, Item


@admin.register(*ITEM_MODELS.values())
class ItemAdmin(FixedRowsAdmin):
    form = ItemForm
    list_display = ("name", "table")
    list_per_page = 200

    def get_queryset(self, request: HttpRequest) -> QuerySet:
        return super().get_queryset(request).prefetch_related("grid")  # one Grid for all its rows, parsed once

    def get_fields(self, request: HttpRequest, obj: Any = None) -> Any:
        columns = [key.text for (key,) in obj.grid.as_shipped.column_keys] if obj else []
        return ["table", "name", *columns]

    def get_readonly_fields(self, request: HttpRequest, obj: Any = None) -> Any:
        return ["table", "name"]

    @admin.display(description=_("Row of the table"))
    def name(self, item: Item) -> str:
        return str(item)

    @admin.display(description=_("Title of the table"))
    def table(self, item: Item) -> str:
        return str(item.grid)
