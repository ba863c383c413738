"""Running the SQL of ``config.queries``. PostgreSQL is asked to prepare it, and so plans it once on a connection."""

from typing import Any

from django.db import Error


def read(connection: Any, sql: str, params: list[Any]) -> list[Any]:
    """A request's first read stands in for Django's check that an old connection still works: it can be repeated."""
    is_unchecked = connection.health_check_enabled and not (connection.health_check_done or connection.in_atomic_block)
    try:
        cursor = execute(connection, sql, params)
    except Error:
        if not is_unchecked or connection.connection is None or connection.is_usable():
            raise
        connection.close()
        cursor = execute(connection, sql, params)
    connection.health_check_done = True
    rows: list[Any] = cursor.fetchall()
    return rows


def execute(connection: Any, sql: str, params: list[Any]) -> Any:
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
