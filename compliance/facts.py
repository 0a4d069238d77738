"""Facts: what is known about each subject, as numpy columns that remember where each value came from."""

import math
import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, Literal, Protocol

import numpy as np
from numpy.typing import NDArray

from compliance import units
from compliance.problems import UnusableError, quoted, suggestion
from compliance.quantities import Site, parse_date, parse_flag, parse_quantity
from compliance.units import Kind, Scalar

# Text is an object array with None for a gap. Everything else, flags and dates included, is float with NaN.
Column = NDArray[Any]
Floats = NDArray[np.float64]
Mask = NDArray[np.bool_]
Rows = NDArray[np.intp]
Origin = Literal["entered", "supplied", "computed", "assumed", "rule", "derived", "missing"]
Provenance = tuple[Origin, str]  # for a missing value, the text says what to supply


@dataclass(frozen=True)
class Field:
    """A column of a study table, a setting, or a fact that a calculation produces."""

    name: str
    kind: Kind
    about: str
    choices: tuple[str, ...] = ()
    above: float | None = None  # what is physically possible, in SI; never an acceptance limit
    at_least: float | None = None
    at_most: float | None = None
    required: bool = False
    default: str | None = None  # as a user would write it; always reported as an assumption
    refers_to: str | None = None  # a table of tags
    many: bool = False  # a list, or names separated by commas
    tidied: Callable[[str], str] = str  # gives text one spelling

    @property
    def expects(self) -> str:
        """What to write, in a few words."""
        if self.choices:
            return ", ".join(self.choices)
        labels = ", ".join(dict.fromkeys(filter(None, (self.kind.us, self.kind.si))))
        return "list of names" if self.many else self.kind.name + (f" ({labels})" if labels else "")

    @property
    def explained(self) -> str:
        required = " Required." if self.required else ""
        return self.about + required + (f" Default: {self.default}." if self.default else "")

    def parse(self, text: str, site: Site) -> float | str:
        if self.kind.form == "text":
            words = self.tidied(" ".join(text.split()))
            return self._choice(words) if self.choices else words
        if self.kind.form == "flag":
            return float(parse_flag(text))
        if self.kind.form == "date":
            return float(parse_date(text).toordinal())
        value = parse_quantity(text, self.kind, site)
        self._check_possible(text, value, site)
        return value

    def _choice(self, text: str) -> str:
        for choice in self.choices:
            if _folded(choice) == _folded(text):
                return choice
        raise UnusableError(f"{quoted(text)} is not one of its choices.", suggestion(text, self.choices))

    def _check_possible(self, text: str, value: float, site: Site) -> None:
        if self.kind.unit == units.PRESSURE.unit and value <= -site.atmosphere:
            raise UnusableError(f"{quoted(text)} is at or below a perfect vacuum.", "Check the sign and the unit.")
        if self.kind is units.TEMPERATURE and value <= 0:
            raise UnusableError(f"{quoted(text)} is at or below absolute zero.", "Check the sign and the unit.")
        for words, bound, broken in (
            ("above", self.above, self.above is not None and value <= self.above),
            ("at least", self.at_least, self.at_least is not None and value < self.at_least),
            ("at most", self.at_most, self.at_most is not None and value > self.at_most),
        ):
            if broken:
                limit = units.shown(bound, self.kind, "si")
                raise UnusableError(f"{quoted(text)} is not possible.", f"It must be {words} {limit}.")


def _folded(word: str) -> str:
    return re.sub(r"[\s_-]+", "-", word.strip().casefold())


def column_of(values: Sequence[object], kind: Kind) -> Column:
    """None stands for a gap."""
    if kind.form != "text":
        return np.array(values, dtype=float)
    column = np.empty(len(values), dtype=object)
    column[:] = values
    return column


def known(values: Column) -> Mask:
    return np.asarray(np.not_equal(values, np.array(None)) if values.dtype == object else np.isfinite(values))


def any_known(columns: Iterable[Column]) -> Mask:
    return np.asarray(np.any([known(column) for column in columns], axis=0))


def scalar(value: Any, kind: Kind) -> Scalar:
    """One cell of a column as a plain Python value."""
    if kind.form == "text":
        return None if value is None else str(value)
    if not math.isfinite(value):
        return None
    if kind.form == "date":
        return units.iso_date(value)
    return bool(value) if kind.form == "flag" else float(value)


@dataclass(frozen=True)
class FactColumn:
    field: Field
    values: Column
    provenance: Callable[[int], Provenance]
    assumed: Mask | None = None  # the rows that hold a default
    assumption: str = ""

    def take(self, rows: Rows) -> "FactColumn":
        assumed = None if self.assumed is None else self.assumed[rows]
        return FactColumn(self.field, self.values[rows], lambda i: self.provenance(rows[i]), assumed, self.assumption)


@dataclass
class Frame:
    """The rows of a table, or those rows in each of their scenarios, with their facts."""

    table: str
    subjects: Column
    scenarios: Column
    facts: dict[str, FactColumn] = field(default_factory=dict)
    parent: "Frame | None" = None  # holds the facts that are the same in every scenario
    parent_rows: Rows = field(default_factory=lambda: np.empty(0, dtype=np.intp))

    def __len__(self) -> int:
        return len(self.subjects)

    def __contains__(self, name: str) -> bool:
        return name in self.facts or (self.parent is not None and name in self.parent)

    def fact(self, name: str) -> FactColumn:
        if name in self.facts or self.parent is None:
            return self.facts[name]
        return self.parent.fact(name).take(self.parent_rows)

    def __getitem__(self, name: str) -> Column:
        return self.fact(name).values

    def cases(self) -> Iterator[tuple[str, str | None]]:
        """Each row's subject and scenario."""
        return zip(self.subjects, self.scenarios, strict=True)

    def supposing(self, field: Field, values: Column) -> "Frame":
        """A copy with one fact put in, to ask a rule what its limit would then be."""
        return replace(self, facts=self.facts | {field.name: FactColumn(field, values, lambda _: ("computed", ""))})


@dataclass(frozen=True)
class Vocabulary:
    """The names that a rule about one table's rows may use."""

    fixed: Mapping[str, Field]
    per_scenario: Mapping[str, Field]


class RuleValues(Protocol):
    """What a calculation may ask of the rule files, so that no limit is written in Python."""

    def number(self, name: str) -> float:
        """A parameter such as "flare.roughness", in SI."""

    def written(self, name: str) -> str:
        """The same parameter as its rule file or the study writes it."""

    def curve(self, name: str) -> tuple[Floats, Floats]: ...

    def grid(self, name: str) -> Mapping[tuple[str, ...], str]:
        """A table with named rows, as it is written."""

    def look_up(self, name: str, *arguments: Column) -> Column: ...

    def named(self, rule: str, name: str, frame: Frame) -> Column:
        """What a rule's `let` comes to in each row; gaps if the rule has no such name."""

    def limits(self, rule: str, frame: Frame) -> FactColumn:
        """The limit that a rule's flowchart arrives at for each row; none where it ends in incomplete."""
