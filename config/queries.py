"""The few queries that every step of the wizard makes, turned to SQL once.

Building such a query costs several times more than running it. Use plain querysets everywhere else.
"""

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache
from itertools import chain, islice
from typing import Any, Generic, NamedTuple, TypeVar

from django.db import DEFAULT_DB_ALIAS, connections, models
from django.db.models.query import get_related_populators

from config import statements

Model = TypeVar("Model", bound=models.Model)

_ahead: ContextVar[dict[Any, list[Any]]] = ContextVar("rows_read_ahead")


class Slot(models.Expression):
    """In a filter, the place of a value that is given when the query is run. ``field`` says what type it has."""

    def __init__(self, name: str, field: models.Field) -> None:
        super().__init__(field)
        self.name = name

    def as_sql(self, compiler: Any, connection: Any) -> tuple[str, Any]:
        return "%s", [self]


class _Compiled(NamedTuple):
    compiler: Any
    sql: str
    params: tuple[Any, ...]
    converters: Any
    own_fields: list[str]
    related: list[Any]

    def filled(self, values: Mapping[str, Any]) -> list[Any]:
        connection = self.compiler.connection
        return [
            each.output_field.get_db_prep_value(values[each.name], connection) if isinstance(each, Slot) else each
            for each in self.params
        ]


class CompiledQuery(Generic[Model]):
    """A queryset with slots. Only its SQL is kept: each call asks the database."""

    def __init__(self, build: Callable[[], models.QuerySet[Model, Any]]) -> None:
        self._build = build

    def rows(self, **values: Any) -> list[Any]:
        """For a queryset of ``values_list``."""
        return self._run(self._compiled(), values)

    def all(self, **values: Any) -> list[Model]:
        """The objects, with what ``select_related`` and ``annotate`` add to them."""
        compiled, found = self._compiled(), []
        model, names = compiled.compiler.query.model, compiled.own_fields
        for row in self._run(compiled, values):
            instance = model.from_db(DEFAULT_DB_ALIAS, names, row[: len(names)])
            for populator in compiled.related:
                populator.populate(row, instance)
            for name, column in compiled.compiler.annotation_col_map.items():
                setattr(instance, name, row[column])
            found.append(instance)
        return found

    def first(self, **values: Any) -> Model | None:
        return next(iter(self.all(**values)), None)

    def _compiled(self) -> _Compiled:
        # A compiler belongs to one connection, and so to one thread.
        connection = connections[DEFAULT_DB_ALIAS]
        known: dict[object, _Compiled] = vars(connection).setdefault("compiled_queries", {})
        if self not in known:
            compiler: Any = self._build().query.get_compiler(connection=connection)
            sql, params = compiler.as_sql()
            columns, info = [column for column, _sql, _alias in compiler.select], compiler.klass_info
            own_fields = [columns[index].target.attname for index in info["select_fields"]] if info else []
            # The type stubs describe a later Django, which has one more argument.
            related = get_related_populators(info or {}, compiler.select, DEFAULT_DB_ALIAS)  # type: ignore[call-arg]
            known[self] = _Compiled(compiler, sql, params, compiler.get_converters(columns), own_fields, related)
        return known[self]

    def _run(self, compiled: _Compiled, values: Mapping[str, Any]) -> list[Any]:
        connection, params = compiled.compiler.connection, compiled.filled(values)
        rows = _ahead.get({}).pop((self, *params), None)
        if rows is None:
            rows = statements.read(connection, compiled.sql, params)
        return list(compiled.compiler.apply_converters(rows, compiled.converters))


@contextmanager
def read_ahead(queries: Sequence[CompiledQuery[Any]], **values: Any) -> Iterator[None]:
    """Ask PostgreSQL several queries in one round trip. Each must find at most one row.

    Within this, the first call of each with the same values gets that answer, and any other asks as usual.
    """
    connection, answers = connections[DEFAULT_DB_ALIAS], {}
    if connection.vendor == "postgresql":  # SQLite has no round trips to save
        parts = [query._compiled() for query in queries]
        params = [part.filled(values) for part in parts]
        (joined,) = statements.read(connection, _side_by_side(*(part.sql for part in parts)), [*chain(*params)])
        columns = iter(joined)
        for query, part, own in zip(queries, parts, params, strict=True):
            row = tuple(islice(columns, len(part.compiler.select)))
            answers[query, *own] = [row] if row.count(None) < len(row) else []
    token = _ahead.set(answers)
    try:
        yield
    finally:
        _ahead.reset(token)


@cache
def _side_by_side(*selects: str) -> str:
    joins = "".join(f" LEFT JOIN ({select}) AS part_{number} ON true" for number, select in enumerate(selects))
    return f"SELECT * FROM (SELECT) AS one_row{joins}"


def update_row(model: type[models.Model], changes: Mapping[str, Any], **where: Any) -> bool:
    """``filter(**where).update(**changes)`` for plain values. False if there is no such row."""
    connection = connections[DEFAULT_DB_ALIAS]
    sql, fields = _update_statement(model, tuple(changes), tuple(where))
    values = (*changes.values(), *where.values())
    params = [field.get_db_prep_save(value, connection) for field, value in zip(fields, values, strict=True)]
    connection.close_if_health_check_failed()
    return bool(statements.execute(connection, sql, params).rowcount)


@cache
def _update_statement(
    model: type[models.Model], changed: tuple[str, ...], matched: tuple[str, ...]
) -> tuple[str, list[Any]]:
    quote = connections[DEFAULT_DB_ALIAS].ops.quote_name
    fields: list[Any] = [model._meta.get_field(name) for name in (*changed, *matched)]
    equalities = [f"{quote(field.column)} = %s" for field in fields]
    assignments, conditions = ", ".join(equalities[: len(changed)]), " AND ".join(equalities[len(changed) :])
    return f"UPDATE {quote(model._meta.db_table)} SET {assignments} WHERE {conditions}", fields
