"""The admin of series and grids."""

from typing import Any

from django.contrib import admin
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.utils.text import capfirst
from django.utils.translation import gettext_lazy as _

from standards.admin.forms import GridForm, SeriesForm
from standards.models import Grid, NumberSeries
from standards.templatetags.standards import rich_text
from standards.wording import GROUP_TITLES, place_in_source


class FixedRowsAdmin(admin.ModelAdmin):
    """The methods rely on every table and row being there, so values can be changed, but nothing added or deleted."""

    def has_add_permission(self, request: HttpRequest) -> bool:
        return False

    def has_delete_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return False

    # Django's own headings put the model's name into a sentence, where Russian and Ukrainian would decline it.
    def changelist_view(self, request: HttpRequest, extra_context: Any = None) -> HttpResponse:
        return super().changelist_view(request, {"title": capfirst(self.opts.verbose_name_plural)})

    def change_view(
        self, request: HttpRequest, object_id: str, form_url: str = "", extra_context: Any = None
    ) -> HttpResponse:
        heading = {"title": capfirst(self.opts.verbose_name), "subtitle": None}
        return super().change_view(request, object_id, form_url, heading)


class GroupFilter(admin.SimpleListFilter):
    title = _("Kind of drive")
    parameter_name = "group"

    def lookups(self, request: HttpRequest, model_admin: admin.ModelAdmin) -> list[tuple[str, Any]]:
        present = set(model_admin.get_queryset(request).values_list("group", flat=True))
        return [(group, title) for group, title in GROUP_TITLES.items() if group in present]

    def queryset(self, request: HttpRequest, queryset: QuerySet) -> QuerySet:
        return queryset.filter(group=self.value()) if self.value() else queryset


class RecordAdmin(FixedRowsAdmin):
    change_form_template = "standards/admin_form.html"
    list_display = ("name", "place", "state")
    list_filter = (GroupFilter,)
    list_per_page = 200
    search_fields = ("id",)
    actions = ("restore",)

    def get_fields(self, request: HttpRequest, obj: Any = None) -> Any:
        return ()  # the form makes its own, from the table

    def get_search_results(self, request: HttpRequest, queryset: QuerySet, search_term: str) -> tuple[QuerySet, bool]:
        """Titles are stored in English, and are searched as they are shown."""
        term = search_term.casefold()
        found = [record.pk for record in queryset if term in f"{record} {record.number} {record.pk}".casefold()]
        return queryset.filter(pk__in=found), False

    def save_model(self, request: HttpRequest, obj: Any, form: Any, change: bool) -> None:
        obj.conflicts = []
        obj.store(form.edited())

    @admin.display(description=_("Title of the table"))
    def name(self, record: Grid | NumberSeries) -> str:
        return rich_text(record.title)

    @admin.display(description=_("Place in the source"))
    def place(self, record: Grid | NumberSeries) -> str:
        return place_in_source(record.as_shipped)

    @admin.display(description=_("Edits"))
    def state(self, record: Grid | NumberSeries) -> Any:
        if record.conflicts:
            return _("Clash with an upgrade: please review")
        return _("Edited on this site") if record.current() != record.as_shipped else ""

    @admin.action(description=_("Restore the shipped values"), permissions=["change"])
    def restore(self, request: HttpRequest, queryset: QuerySet) -> None:
        for record in queryset:
            record.conflicts = []
            record.store(record.restored())
            self.log_change(request, record, str(_("The shipped values are restored.")))
        self.message_user(request, _("The shipped values are restored."))


@admin.register(NumberSeries)
class SeriesAdmin(RecordAdmin):
    form = SeriesForm


@admin.register(Grid)
class GridAdmin(RecordAdmin):
    form = GridForm
