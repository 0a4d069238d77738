"""Gives every number and date its plain spelling, by the study's settings or by what its other values show."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any

from compliance import units
from compliance.facts import Field
from compliance.problems import Problem, quoted
from compliance.study.from_grid import GridRow
from compliance.study.grid import Exact
from compliance.study.headings import name_of
from compliance.study.model import Layout, WrittenRow, WrittenStudy
from compliance.study.spellings import COMMA, DAY_FIRST, MONTH_FIRST, POINT, Readings, date_readings, number_readings

Evidence = dict[str, str]  # for each convention, a value that fits no other


@dataclass(frozen=True)
class _Question:
    setting: str
    ways: tuple[str, str]
    readings: Callable[[str], Readings]
    concerns: Callable[[Field], bool]


_QUESTIONS = (
    _Question(
        "decimal",
        (POINT, COMMA),
        lru_cache(100_000)(number_readings),
        lambda f: f.kind.form == "number" or f.kind is units.WRITTEN_QUANTITY,
    ),
    _Question("dates", (DAY_FIRST, MONTH_FIRST), lru_cache(100_000)(date_readings), lambda f: f.kind.form == "date"),
)


@dataclass
class _Column:
    """`kin` is shared by tables that were surely written alike: those of one file, or CSVs of one delimiter."""

    table: str
    kin: str
    name: str
    rows: Sequence[WrittenRow]
    readings: dict[str, Readings]
    evidence: Evidence = field(default_factory=dict)


def settle_conventions(written: WrittenStudy, layout: Layout, problems: list[Problem]) -> None:
    for question in _QUESTIONS:
        stated = name_of(str(written.settings.cells.get(question.setting))).replace("_", "-")
        columns = list(_columns(written, layout, question))
        by_table, by_kin = defaultdict[str, Evidence](dict), defaultdict[str, Evidence](dict)
        for column in columns:
            column.evidence = {
                way: text for text, found in sorted(column.readings.items()) if len(found) == 1 for way in found
            }
            by_table[column.table] |= column.evidence
            by_kin[column.kin] |= column.evidence if column.table != "study" else {}
        for column in columns:
            # A slip in one cell must not turn its column's thousands into units, so the whole table has to agree.
            evidence = by_table[column.table] or by_kin[column.kin]
            if len(evidence) > 1 and len(column.evidence) == 1 and question.setting == "dates":
                evidence = column.evidence
            plain = {
                text: _chosen(question, column, text, stated, evidence, written.warnings) for text in column.readings
            }
            _rewrite(question, column, plain, problems)


def _columns(written: WrittenStudy, layout: Layout, question: _Question) -> Iterator[_Column]:
    any_quantity = Field("", units.WRITTEN_QUANTITY, "")
    groups: list[tuple[str, Mapping[str, Field], Sequence[WrittenRow]]] = [
        ("study", layout.settings, [written.settings]),
        ("study", dict.fromkeys(written.parameters.cells, any_quantity), [written.parameters]),
        *((name, layout.tables[name].fields, rows) for name, rows in written.tables.items() if rows),
    ]
    for table, fields, rows in groups:
        grid = rows[0].grid if isinstance(rows[0], GridRow) else None
        kin = (grid.delimiter or grid.file) if grid else written.entry
        texts: dict[str, set[str]] = {name: set() for name, each in fields.items() if question.concerns(each)}
        for row in rows if texts else ():
            for name, cell in row.cells.items():
                if name in texts and type(cell) is str:
                    texts[name].add(cell)
        for name, each in texts.items():
            if each:
                yield _Column(table, kin, name, rows, {text: question.readings(text) for text in each})


def _chosen(
    question: _Question, column: _Column, text: str, stated: str, evidence: Evidence, warnings: list[str]
) -> str | None:
    """None where nothing settles it."""
    readings, is_sheet = column.readings[text], isinstance(column.rows[0], GridRow)
    is_plain = readings.get(POINT) == text.strip()
    if len(set(readings.values())) < 2:
        return next(iter(readings.values()), text)
    if is_plain and not is_sheet:
        return text  # a point is part of YAML and JSON themselves
    if stated in readings:
        return readings[stated]
    if is_plain and COMMA not in evidence and (evidence or column.kin != ";"):
        return text
    if len(evidence) != 1:
        return None
    ((way, example),) = evidence.items()
    warning = f"{column.table} was read with `{question.setting}: {way}`, as {quoted(example)} shows."
    warnings += [warning] * (warning not in warnings)
    return readings[way]


def _rewrite(question: _Question, column: _Column, plain: Mapping[str, str | None], problems: list[Problem]) -> None:
    if all(text == spelt for text, spelt in plain.items()):
        return
    for row in column.rows:
        cells: Any = row.cells
        if type(text := cells.get(column.name)) is not str or text not in plain:
            continue
        cells[column.name] = None if plain[text] is None else Exact(plain[text])
        if plain[text] is None:
            what = (
                f"{column.table}, {column.name}: {quoted(text)} may mean {' or '.join(column.readings[text].values())}."
            )
            first, second = (f"`{question.setting}: {way}`" for way in question.ways)
            problems.append(Problem(row.place(column.name), what, f"Put {first} or {second} under study."))
