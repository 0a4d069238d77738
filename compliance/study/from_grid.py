"""A grid as the rows of a table, or as names with values."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import lru_cache

from compliance import units
from compliance.problems import Place, Problem, listed, quoted, suggestion
from compliance.study.grid import Broken, Exact, Grid
from compliance.study.headings import is_unit_of, likely_meant, name_of, read_heading, split_unit
from compliance.study.model import TableSpec

_HEADINGS_WITHIN = 60  # rows
_ERROR = re.compile(r"#(REF!|N/A|DIV/0!|VALUE!|NAME\?|NUM!|NULL!|SPILL!|CALC!|#+)")


@dataclass(frozen=True, slots=True)
class GridRow:
    grid: Grid
    index: int
    columns: Mapping[str, int]
    cells: dict[str, str]

    def place(self, column: str | None = None) -> Place:
        return self.grid.place(self.index, self.columns.get(column or ""))


@dataclass(frozen=True)
class GridEntries:
    """Names in one column and their values in the next."""

    origin: Place
    cells: dict[str, str] = field(default_factory=dict)
    places: dict[str, Place] = field(default_factory=dict)

    def place(self, column: str | None = None) -> Place:
        return self.places.get(column or "", self.origin)


@dataclass(frozen=True)
class Translation:
    """How another program's export becomes one of our tables. Each part is keyed by our column's name."""

    headings: Mapping[str, str] = field(default_factory=dict)
    units: Mapping[str, str] = field(default_factory=dict)
    values: Mapping[str, str] = field(default_factory=dict)  # the same in every row
    words: Mapping[str, Mapping[str, str]] = field(default_factory=dict)


@dataclass
class TableReader:
    spec: TableSpec
    translation: Translation
    problems: list[Problem]
    warnings: list[str]

    def _meaning(self, heading: str) -> tuple[str, str] | None:
        words, unit = split_unit(heading)
        for name, theirs in self.translation.headings.items():
            if name_of(theirs) in (name_of(heading), name_of(words)) and name_of(heading):
                return name, unit
        found = read_heading(heading, self.spec.fields) if heading else None
        return None if found and found[0] in self.translation.headings else found

    def _recognised(self, row: Sequence[str]) -> int:
        return sum(bool(self._meaning(cell)) for cell in row[:1000] if cell and not cell[0].isdigit())

    def score(self, rows: Sequence[Sequence[str]]) -> int:
        return self._heading_row(rows)[0]

    def _heading_row(self, rows: Sequence[Sequence[str]]) -> tuple[int, int]:
        best = 0, 0
        for count, index in enumerate(index for index, row in enumerate(rows) if any(row)):
            if (found := self._recognised(rows[index])) > best[0]:
                best = found, index
            if count >= _HEADINGS_WITHIN or (best[0] and index > best[1] + 3):
                break
        return best

    def rows(self, grid: Grid) -> list[GridRow]:
        found, top = self._heading_row(grid.rows)
        if not found:
            if any(map(any, grid.rows)):
                mend = f"Put headings above its rows, such as {listed(list(self.spec.fields)[:4])}."
                self.problems.append(Problem(grid.place(0), f"it has no heading that {self.spec.name} knows.", mend))
            return []
        headings = grid.rows[top]
        body = [(index, row) for index, row in enumerate(grid.rows) if index > top and any(row) and row != headings]
        columns, unit_of = self._columns(grid, top, body)
        if body and self._take_units(body[0][1], columns, unit_of):
            del body[0]
        unit_of = self._checked_units(grid, top, columns, unit_of | dict(self.translation.units))
        absent = [
            name
            for name, each in self.spec.fields.items()
            if each.required and name not in {*columns, *self.translation.values}
        ]
        if absent and body:
            self.problems.append(
                Problem(grid.place(top), f"{self.spec.name} has no column {listed(absent)}.", "Add it.")
            )
            return []
        rows = (self._row(grid, index, row, columns, unit_of) for index, row in body)
        return [row for row in rows if row]

    def _columns(
        self, grid: Grid, top: int, body: list[tuple[int, Sequence[str]]]
    ) -> tuple[dict[str, int], dict[str, str]]:
        headings, columns, unit_of, unknown = grid.rows[top], dict[str, int](), {}, []
        for column, heading in enumerate(headings):
            if (meaning := self._meaning(heading)) is None:
                unknown.append(column)
            elif columns.setdefault(meaning[0], column) == column:
                unit_of[meaning[0]] = meaning[1]
            else:
                what = f"{quoted(heading)} is a second column for {meaning[0]}."
                self.problems.append(Problem(grid.place(top, column), what, "Keep one, or put # before this heading."))
        for name in self.translation.headings.keys() - columns.keys():
            theirs = self.translation.headings[name]
            what = f"it has no column {quoted(theirs)}, which the study maps to {name}."
            self.problems.append(Problem(grid.place(top), what, suggestion(theirs, filter(None, headings))))
        absent, ignored = [name for name in self.spec.fields if name not in columns], []
        for column in unknown:
            heading = headings[column]
            if not self.translation.headings and (meant := likely_meant(heading, absent)):
                mend = f'Did you mean "{meant}"? If not, put # before it to have it ignored.'
                self.problems.append(
                    Problem(grid.place(top, column), f"{quoted(heading)} is not a known heading.", mend)
                )
            elif heading or any(row[column] for _, row in body if column < len(row)):
                ignored += [quoted(heading) if heading else f"column {column + 1}"] * (not heading.startswith("#"))
        if ignored:
            self.warnings.append(f"{grid.name}: ignored {listed(ignored, 30)}, which {self.spec.name} does not have.")
        for index, row in body if grid.delimiter else ():
            if any(row[len(headings) :]):
                mend = f"Put quotes around a cell that holds {quoted(grid.delimiter)}."
                self.problems.append(
                    Problem(grid.place(index), "this row has more cells than there are headings.", mend)
                )
        return columns, unit_of

    def _take_units(self, row: Sequence[str], columns: Mapping[str, int], unit_of: dict[str, str]) -> bool:
        """From a row of units under the headings, if this is one."""
        cells = {name: row[at] for name, at in columns.items() if at < len(row) and units.normalised(row[at])}
        if not cells or not all(
            is_unit_of(self.spec.fields[name], text) and not unit_of[name] for name, text in cells.items()
        ):
            return False
        unit_of |= {name: split_unit(f"x{text}")[1] if text[0] in "([" else text for name, text in cells.items()}
        return True

    def _checked_units(
        self, grid: Grid, top: int, columns: Mapping[str, int], unit_of: Mapping[str, str]
    ) -> dict[str, str]:
        checked = {}
        for name, unit in unit_of.items():
            each = self.spec.fields[name]
            if not unit or (each.kind.form != "number" and each.kind is not units.WRITTEN_QUANTITY):
                continue
            if each.kind.form == "number" and not is_unit_of(each, unit):
                what = f"{quoted(unit)} is not a unit of {name}."
                self.problems.append(Problem(grid.place(top, columns.get(name)), what, f"It takes a {each.expects}."))
            elif each.kind.form == "text" or units.normalised(unit) in each.kind.factors or each.kind.us:
                checked[name] = unit
        return checked

    def _row(
        self, grid: Grid, index: int, row: Sequence[str], columns: Mapping[str, int], unit_of: Mapping[str, str]
    ) -> GridRow | None:
        cells = {name: row[at] for name, at in columns.items() if at < len(row) and row[at]}
        for name, cell in list(cells.items()):
            if is_broken(cell):
                self.problems.append(broken_problem(grid.place(index, columns[name]), cell))
                del cells[name]
            elif name in unit_of:
                cells[name] = with_unit(cell, unit_of[name])
                if unit_of[name] == "%" and type(cell) is Exact and 0 < float(cell) <= 1:
                    what = f"{cell} under a heading in % may mean {cell} % or {100 * float(cell):g} %."
                    self.problems.append(Problem(grid.place(index, columns[name]), what, "Take % out of the heading."))
            elif name in self.translation.words:
                cells[name] = self.translation.words[name].get(name_of(cell), cell)
        return GridRow(grid, index, columns, dict(self.translation.values) | cells) if cells else None


def is_broken(cell: str) -> bool:
    return type(cell) is Broken or (cell[:1] == "#" and bool(_ERROR.fullmatch(cell)))


def broken_problem(place: Place, cell: str) -> Problem:
    return Problem(place, f"this cell holds {cell}.", "Mend the formula in Excel and save, or type the value.")


@lru_cache(maxsize=50_000, typed=True)
def with_unit(cell: str, unit: str) -> str:
    """A cell's own unit stands."""
    is_bare = re.fullmatch(r"[-+\u2212]?[.,]?[\d¼-¾⅛-⅞][\d\s.,'’/¼-¾⅛-⅞-]*(?<!['’])(?:[eE][-+]?\d+)?", cell)
    return type(cell)(f"{cell} {unit}") if is_bare and unit else cell
