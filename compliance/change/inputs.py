"""What differs between two studies, as quantities: 1 ft against 12 in is no change."""

import math
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from compliance.facts import Field
from compliance.quantities import Site
from compliance.result import TOLERANCE
from compliance.review import Difference
from compliance.study.cells import cell_text, names_in
from compliance.study.model import Study, Table
from compliance.systems.catalogue import LAYOUT


@dataclass(frozen=True)
class RowChange:
    table: str
    before: int | None
    after: int | None
    differences: tuple[Difference, ...]
    subjects: frozenset[str]  # the items whose own row this is


def _is_same(field: Field, old: Any, new: Any) -> bool:
    def settled(value: Any) -> Any:
        is_gap = value is None or (isinstance(value, float) and math.isnan(value))
        return value if not is_gap else field.default and field.parse(field.default, Site())

    old, new = settled(old), settled(new)
    if isinstance(old, float) and isinstance(new, float):
        return math.isclose(old, new, rel_tol=TOLERANCE)
    return bool({*names_in(old)} == {*names_in(new)} if field.many else old == new)


def setting_changes(before: Study, after: Study) -> Iterator[Difference]:
    for name, field in LAYOUT.settings.items():
        if name == "date" and before.date != after.date:
            yield Difference("study", "", name, before.date.isoformat(), after.date.isoformat())
        elif name != "date" and not _is_same(field, before.settings.get(name), after.settings.get(name)):
            old, new = (cell_text(study.written.settings.cells.get(name)) or None for study in (before, after))
            yield Difference("study", "", name, old, new)


def row_changes(before: Study, after: Study) -> Iterator[RowChange]:
    for name in LAYOUT.tables:
        old, new = before[name], after[name]
        groups: dict[tuple[Any, ...], tuple[list[int], list[int]]] = defaultdict(lambda: ([], []))
        for side, table in enumerate((old, new)):
            for row, identity in enumerate(zip(*(table[column] for column in table.spec.identity), strict=True)):
                groups[identity][side].append(row)
        for old_rows, new_rows in groups.values():
            yield from _group_changes(old, new, old_rows, new_rows)


def _changed_columns(old: Table, new: Table, old_row: int, new_row: int) -> list[str]:
    written = old.rows[old_row].cells.keys() | new.rows[new_row].cells.keys()
    fields = old.spec.fields
    return [n for n, f in fields.items() if n in written and not _is_same(f, old[n][old_row], new[n][new_row])]


def _group_changes(old: Table, new: Table, old_rows: list[int], new_rows: list[int]) -> Iterator[RowChange]:
    for old_row in list(old_rows):
        if (twin := next((row for row in new_rows if not _changed_columns(old, new, old_row, row)), None)) is not None:
            old_rows.remove(old_row)
            new_rows.remove(twin)
    name = old.spec.name
    if len(old_rows) == len(new_rows) == 1:
        (a,), (b,) = old_rows, new_rows
        differences = tuple(
            Difference(name, new.label(b), column, _written(old, a, column), _written(new, b, column))
            for column in _changed_columns(old, new, a, b)
        )
        yield RowChange(name, a, b, differences, _subjects(new, b))
        return
    for row in old_rows:
        yield RowChange(
            name, row, None, (Difference(name, old.label(row), "", _whole(old, row), None),), _subjects(old, row)
        )
    for row in new_rows:
        yield RowChange(
            name, None, row, (Difference(name, new.label(row), "", None, _whole(new, row)),), _subjects(new, row)
        )


def _written(table: Table, row: int, column: str) -> str | None:
    return cell_text(table.rows[row].cells.get(column)) or None


def _whole(table: Table, row: int) -> str:
    return "; ".join(f"{name}: {text}" for name in table.spec.fields if (text := _written(table, row, name)))


def _subjects(table: Table, row: int) -> frozenset[str]:
    first = table.spec.columns[0]
    return frozenset([table[first.name][row]] if first.name in ("tag", "subject") or first.refers_to else [])
