"""A workbook, or a folder of CSV files, as a written study."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import partial
from pathlib import PurePath
from typing import TYPE_CHECKING

from compliance.facts import Field
from compliance.problems import InputError, Place, Problem, listed, quoted, refusal
from compliance.study.csv_grid import csv_grid
from compliance.study.files import StudyFiles
from compliance.study.from_grid import GridEntries, TableReader, Translation, broken_problem, is_broken, with_unit
from compliance.study.grid import Grid
from compliance.study.headings import known_as, likely_meant, name_of, read_heading
from compliance.study.model import Layout, WrittenStudy, check_format
from compliance.study.settings import CHANGE_RECORD

if TYPE_CHECKING:
    from compliance.study.workbook import Workbook

WORKBOOKS, TEXT_TABLES = (".xlsx", ".xlsm"), (".csv", ".tsv", ".txt")
_OTHER_WORKBOOKS = (".xls", ".xlsb", ".ods", ".numbers")
_LISTS = ("study", "parameters", "change")
_KEY_HEADINGS = ("key", "name", "setting", "parameter", "item", "field")
Score = Callable[[Sequence[Sequence[str]]], int]


def suffix_of(name: str) -> str:
    """Refuses a workbook in which a cell's error could not be told from a gap."""
    suffix = PurePath(name).suffix.lower()
    if suffix in _OTHER_WORKBOOKS:
        raise refusal(Place(name), f"{suffix} workbooks are not read.", "Open it in Excel and save it as .xlsx.")
    return suffix


@dataclass
class Grids:
    """Opens each of a study's files once, and keeps its bytes."""

    files: StudyFiles
    contents: dict[str, bytes]
    warnings: list[str]
    _books: dict[str, "Workbook"] = field(default_factory=dict)

    def _content(self, name: str) -> bytes:
        if name not in self.contents:
            self.contents[name] = self.files.read(name)
        return self.contents[name]

    def workbook(self, name: str) -> "Workbook":
        from compliance.study.workbook import Workbook  # most studies in YAML need no workbook reader

        if name not in self._books:
            self._books[name] = Workbook(self._content(name), name)
        return self._books[name]

    def open(self, file: str, sheet: str | None, score: Score) -> Grid:
        return self.workbook(file).grid(sheet) if sheet else csv_grid(self._content(file), file, score, self.warnings)


def read_sheets(files: StudyFiles, layout: Layout, problems: list[Problem]) -> WrittenStudy:
    origin, grids = Place(files.entry), Grids(files, {}, [])
    settings, parameters, change = (GridEntries(origin) for _ in _LISTS)
    name = files.entry if files.members is not None else PurePath(files.entry).stem
    study = WrittenStudy(name, files.entry, grids.contents, settings, parameters, change, {}, grids.warnings)
    sources = _by_table(_sources(files, grids), [*_LISTS, *layout.tables], problems, grids.warnings)
    if not sources:
        mend = f"Name each sheet or CSV file after its table: {listed(layout.tables, 8)}. `compliance init` writes one."
        raise InputError([*problems, Problem(origin, "it holds no table of a study.", mend)])
    for table, (file, sheet) in sources.items():
        try:
            if table in layout.tables:
                reader = TableReader(layout.tables[table], Translation(), problems, grids.warnings)
                study.tables[table] = reader.rows(grids.open(file, sheet, reader.score))
            else:
                fields, entries = {"study": (layout.settings, settings), "change": (CHANGE_RECORD, change)}.get(
                    table, ({}, parameters)
                )
                _read_list(grids.open(file, sheet, partial(_list_score, fields)), fields, entries, parameters, problems)
        except InputError as error:
            problems += error.problems
    check_format(settings.cells.pop("format", None), settings.place("format"))
    return study


def _sources(files: StudyFiles, grids: Grids) -> list[tuple[str, str | None]]:
    if files.members is not None:
        names = (name for name in files.members if not name.startswith((".", "~$")))
        return [(name, None) for name in names if PurePath(name).suffix.lower() in TEXT_TABLES]
    if suffix_of(files.entry) in WORKBOOKS:
        return [(files.entry, sheet) for sheet in grids.workbook(files.entry).names]
    grids.contents[files.entry] = files.read(files.entry)
    return [(files.entry, None)]


def _by_table(
    sources: list[tuple[str, str | None]], tables: list[str], problems: list[Problem], warnings: list[str]
) -> dict[str, tuple[str, str | None]]:
    found: dict[str, tuple[str, str | None]] = {}
    unknown = []
    for file, sheet in sources:
        name, place = sheet or PurePath(file).stem, Place(f"{file}, sheet {sheet}" if sheet else file)
        if (table := known_as(name, tables)) is None:
            unknown.append((name, place))
        elif found.setdefault(table, (file, sheet)) != (file, sheet):
            problems.append(Problem(place, f"this is a second table of {table}.", "Combine the two."))
    for name, place in unknown:
        if meant := likely_meant(name, [table for table in tables if table not in found]):
            mend = f'Did you mean "{meant}"? If not, put # before its name to have it ignored.'
            problems.append(Problem(place, f"{quoted(name)} is not a known table.", mend))
        elif not name.startswith("#"):
            warnings.append(f"{place}: ignored, as it is not one of a study's tables.")
    return found


def _list_score(fields: Mapping[str, Field], rows: Sequence[Sequence[str]]) -> int:
    keys = [cells[0] for row in rows if len(cells := [cell for cell in row if cell]) > 1]
    return sum(
        bool(name_of(key) in (*fields, "format", *_KEY_HEADINGS)) * 2
        or _is_parameter(key)
        or bool(read_heading(key, fields))
        for key in keys
    )


def _is_parameter(key: str) -> bool:
    return "." in key and all(part.isidentifier() for part in key.replace(" ", "_").split("."))


def _read_list(
    grid: Grid, fields: Mapping[str, Field], entries: GridEntries, parameters: GridEntries, problems: list[Problem]
) -> None:
    is_wide = False  # has it headings for further columns, such as remarks?
    for index, row in enumerate(grid.rows):
        if (at := next((column for column, cell in enumerate(row) if cell), None)) is None or row[at].startswith("#"):
            continue
        key, value, *rest = *row[at:], ""
        if name_of(key) in _KEY_HEADINGS:
            is_wide = any(rest)
            continue
        name, unit = read_heading(key, fields) or (name_of(key), "")
        into, place = entries, grid.place(index, at + 1)
        if name not in fields and _is_parameter(key):
            into, name = parameters, ".".join(map(name_of, key.split("."))).removeprefix("parameters.")
        if any(rest) and not is_wide and name == "scope":
            value = ", ".join([value, *rest])
        elif any(rest) and not is_wide and (grid.delimiter or not value):
            mend = "Put the whole value in the cell beside its name; in a CSV file, within quotes."
            problems.append(Problem(place, f"{quoted(key)} has more cells than its value.", mend))
        if is_broken(value):
            problems.append(broken_problem(place, value))
        elif value and name in into.cells:
            problems.append(
                Problem(place, f"{quoted(key)} is already given at {into.place(name)}.", "Keep one of them.")
            )
        elif value:
            into.cells[name], into.places[name] = with_unit(value, unit), place
