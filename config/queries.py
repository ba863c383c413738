"""The few queries that every step of the wizard makes, turned to SQL once and, on PostgreSQL, planned once.

Building and planning such a query costs several times more than running it. Use plain querysets everywhere else.
"""

from collections.abc import Callable, Mapping
from functools import cache
from typing import Any, Generic, NamedTuple, TypeVar

from django.db import DEFAULT_DB_ALIAS, Error, connections, models
from django.db.models.query import get_related_populators

Model = TypeVar("Model", bound=models.Model)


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

    @staticmethod
    def _run(compiled: _Compiled, values: Mapping[str, Any]) -> list[Any]:
        connection = compiled.compiler.connection
        params = [
            each.output_field.get_db_prep_value(values[each.name], connection) if isinstance(each, Slot) else each
            for each in compiled.params
        ]
        return list(compiled.compiler.apply_converters(_read(connection, compiled.sql, params), compiled.converters))


def update_row(model: type[models.Model], changes: Mapping[str, Any], **where: Any) -> bool:
    """``filter(**where).update(**changes)`` for plain values. False if there is no such row."""
    connection = connections[DEFAULT_DB_ALIAS]
    sql, fields = _update_statement(model, tuple(changes), tuple(where))
    values = (*changes.values(), *where.values())
    params = [field.get_db_prep_save(value, connection) for field, value in zip(fields, values, strict=True)]
    connection.close_if_health_check_failed()
    return bool(_execute(connection, sql, params).rowcount)


@cache
def _update_statement(
    model: type[models.Model], changed: tuple[str, ...], matched: tuple[str, ...]
) -> tuple[str, list[Any]]:
    quote = connections[DEFAULT_DB_ALIAS].ops.quote_name
    fields: list[Any] = [model._meta.get_field(name) for name in (*changed, *matched)]
    equalities = [f"{quote(field.column)} = %s" for field in fields]
    assignments, conditions = ", ".join(equalities[: len(changed)]), " AND ".join(equalities[len(changed) :])
    return f"UPDATE {quote(model._meta.db_table)} SET {assignments} WHERE {conditions}", fields


def _read(connection: Any, sql: str, params: list[Any]) -> list[Any]:
    """A request's first read stands in for Django's check that an old connection still works: it can be repeated."""
    is_unchecked = connection.health_check_enabled and not (connection.health_check_done or connection.in_atomic_block)
    try:
        cursor = _execute(connection, sql, params)
    except Error:
        if not is_unchecked or connection.connection is None or connection.is_usable():
            raise
        connection.close()
        cursor = _execute(connection, sql, params)
    connection.health_check_done = True
    rows: list[Any] = cursor.fetchall()
    return rows


def _execute(connection: Any, sql: str, params: list[Any]) -> Any:
    # Django's log of queries cannot read a prepared one.
    if connection.vendor != "postgresql" or connection.queries_logged:
        cursor = connection.cursor()
        cursor.execute(sql, params)
        return cursor
    cursor, driver = connection._prepare_cursor(_preparing_cursor(connection, sql)), connection.connection
    # Left on, this would make psycopg keep the text of Django's last hundred queries, cached PDFs and all.
    usual, driver.prepare_threshold = driver.prepare_threshold, 0
    try:
        cursor.execute(sql, params)
    finally:
        driver.prepare_threshold = usual
    return cursor


def _preparing_cursor(connection: Any, sql: str) -> Any:
    """Django's own cursors put the values into the SQL. One that is kept for a statement also keeps its converters."""
    cursors = vars(connection).setdefault("preparing_cursors", {})
    if sql not in cursors or cursors[sql].connection is not connection.connection:
        connection.ensure_connection()
        cursors[sql] = connection.Database.Cursor(connection.connection)
    return cursors[sql]
