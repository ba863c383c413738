"""The public reference pages."""

import re
from collections import defaultdict
from itertools import groupby
from typing import Any

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.translation import gettext_lazy as _
from django.views.decorators.http import require_safe

from calculators import methods
from calculators.engine.sources import DOCUMENTS
from calculators.engine.tables import Series, Standard, Table
from calculators.engine.text import Text
from standards.filtering import CatalogueFilter
from standards.layout import lay_out
from standards.models import ITEM_MODELS
from standards.snapshot import current_snapshot, current_tables
from standards.wording import GROUP_TITLES, place_in_source, plain, searchable

ERRATUM_KINDS = {
    "formula": _("Misprinted formula"),
    "table": _("Misprint in a table"),
    "slip": _("Slip in a worked example"),
    "claim": _("Doubtful statement"),
    "lost": _("Gap in the source"),
}


@require_safe
def index(request: HttpRequest) -> HttpResponse:
    query = request.GET.get("q", "").strip()[:100]
    found = sorted((standard for standard in current_tables().values() if _matches(standard, query)), key=_book_order)
    groups = []
    for group, title in GROUP_TITLES.items():
        members = (standard for standard in found if standard.group == group)
        documents = [(DOCUMENTS[key], list(run)) for key, run in groupby(members, lambda standard: standard.document)]
        if documents:
            groups.append({"id": group, "title": title, "documents": documents})
    return render(request, "standards/index.html", {"groups": groups, "query": query})


def _matches(standard: Standard, query: str) -> bool:
    text = searchable(f"{plain(Text(standard.title))} {place_in_source(standard)}")
    return all(word in text for word in searchable(query).split())


def _book_order(standard: Standard) -> tuple[Any, ...]:
    numbers = [int(part) for part in re.findall(r"\d+", standard.number or standard.clause)]
    return list(DOCUMENTS).index(standard.document), not standard.number, numbers, standard.id


@require_safe
def table(request: HttpRequest, slug: str) -> HttpResponse:
    snapshot = current_snapshot()
    if slug not in snapshot.tables:
        raise Http404
    standard, shipped = snapshot.tables[slug], snapshot.shipped[slug]
    corrected = errata_in(standard)
    model = ITEM_MODELS[standard.model] if isinstance(standard, Table) and standard.model else None
    narrowing = CatalogueFilter(standard, model, request.GET) if model and isinstance(standard, Table) else None
    context = {
        "standard": standard,
        "layout": lay_out(standard, shipped, only=narrowing.rows() if narrowing else None),
        "narrowing": narrowing,
        "add_route": f"admin:standards_{model._meta.model_name}_add" if model and model.is_open else "",
        "is_edited": standard != shipped,
        "group_title": GROUP_TITLES[standard.group],
        "document": DOCUMENTS[standard.document],
        "is_interpolated": isinstance(standard, Table) and any(axis.mode == "linear" for axis in standard.axes),
        "errata": [
            {"erratum": erratum, "kind": ERRATUM_KINDS[erratum.kind]}
            for group in methods.errata().values()
            for erratum in group
            if erratum.id in corrected
        ],
        "change_route": f"admin:standards_{'grid' if isinstance(standard, Table) else 'numberseries'}_change",
    }
    return render(request, "standards/table.html", context)


@require_safe
def errata(request: HttpRequest) -> HttpResponse:
    tables = defaultdict(list)
    for standard in current_tables().values():
        for id in errata_in(standard):
            tables[id].append(standard)
    groups = [
        {
            "id": group,
            "title": GROUP_TITLES[group],
            "entries": [
                {
                    "erratum": erratum,
                    "kind": ERRATUM_KINDS[erratum.kind],
                    "document": DOCUMENTS[erratum.document],
                    "tables": tables[erratum.id],
                }
                for erratum in found
            ],
        }
        for group, found in methods.errata().items()
    ]
    return render(request, "standards/errata.html", {"groups": groups})


def errata_in(standard: Series | Table) -> set[str]:
    lines = standard.rows if isinstance(standard, Series) else standard.row_keys + standard.column_keys + standard.cells
    return {cell.erratum for line in lines for cell in line if cell.erratum}
