"""What tells the chain methods apart, and the chains that each can choose from."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, NamedTuple

from calculators.engine import Check, Designation, Option, Quantity, Solver, _
from calculators.engine.parsing import InputError, parse_code
from calculators.engine.readings import Reading
from calculators.engine.tables import Table
from calculators.methods.chains.quantities import chain, t

MANUAL_ROLLER_CHAINS = ("roller-chains", "roller-chains-multi-strand")
_UNROUNDED_LOADS: dict[float, tuple[float, ...]] = {23: (2270, 22.7), 89: (8850, 88.5)}
"""What the older edition prints for the same chains."""


@dataclass(frozen=True)
class ChainDrive:
    """How one method varies the shared steps."""

    kind: str
    """``roller`` or ``silent``: its row in the tables that serve both."""
    chains: tuple[str, ...]
    """The tables that list its chains."""
    refs: Mapping[Quantity, str]
    """Its own numbers for the shared formulas."""
    edition: str = ""
    """What the ids of its source's tables end in."""


class Catalogue(NamedTuple):
    """Chains by designation, in the order of their tables."""

    rows: Mapping[str, Mapping[str, Any]]
    table_of: Mapping[str, str]
    options: Mapping[str, Option]

    def having(self, field: str, value: float) -> list[str]:
        return [code for code, row in self.rows.items() if row[field] == value]


@lru_cache(maxsize=16)
def _catalogue(*tables: Table) -> Catalogue:
    rows = {row["chain"]: row for table in tables for row in table.records}
    table_of = {row["chain"]: table.id for table in tables for row in table.records}
    return Catalogue(rows, table_of, {code: Option(code, Designation(code), _other_names(code)) for code in rows})


def _other_names(code: str) -> tuple[str, ...]:
    """The breaking load is in kN in the newer tables, and in daN in the older ones."""
    parts = code.split("-")
    place = 3 if parts[0] == "PZ" else 2
    load = float(parts[place])
    loads = (load / 100,) if load >= 900 else (load * 100, *_UNROUNDED_LOADS.get(load, ()))
    return tuple("-".join([*parts[:place], f"{other:g}", *parts[place + 1 :]]) for other in loads)


def catalogue(s: Solver, tables: Sequence[str] = ()) -> Catalogue:
    """The method's own chains, or those of other tables."""
    return _catalogue(*map(s.tables.table, tables or s.traits.chains))


def own_table(s: Solver, table: str, **arguments: Any) -> Reading:
    """Read a table that each source prints with its own figures."""
    return s.read(table + s.traits.edition, **arguments)


def of_chain(s: Solver, field: str) -> Reading:
    return s.read(catalogue(s).table_of[s[chain]], chain=s[chain], field=field)


def of_authored_chain(s: Solver, field: str) -> Any:
    """A field of the chain that the author named, for the choices that come before it on the sheet."""
    if not s.is_authored(chain):
        return None
    chains = catalogue(s)
    try:
        return chains.rows[parse_code(s.inputs[chain.key], tuple(chains.options.values()))][field]
    except InputError:
        return None  # The choice of the chain reports it.


def choose_chain(s: Solver, by: Quantity, until: Sequence[Check | Quantity]) -> None:
    """Take the first chain that passes, of those with the pitch or the strands in ``by``."""
    chains = catalogue(s)
    fitting = chains.having(by.key, s[by])
    if s.is_authored(t) and not s.is_authored(chain):
        fitting = [code for code in fitting if chains.rows[code]["t"] == s.inputs[t.key]] or fitting
    # Unless the author has fixed it, ``by`` follows whichever chain they name.
    offered = [chains.options[code] for code in (fitting if s.is_authored(by) else chains.rows)]
    s.choose(chain, among=offered, default=fitting[0], then=fitting, until=until, text=_("The chain taken"))
