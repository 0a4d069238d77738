"""Figures and tables that a system offers for the report, as data. `report/` draws them."""

from dataclasses import dataclass
from typing import Literal

from compliance.units import Kind
from compliance.verdict import Verdict


@dataclass(frozen=True)
class Exhibit:
    title: str
    caption: str


@dataclass(frozen=True)
class Axis:
    label: str
    kind: Kind


@dataclass(frozen=True)
class Line:
    label: str
    points: tuple[tuple[float, float], ...]
    style: Literal["solid", "dashed", "dotted", "dash-dot"] = "solid"


@dataclass(frozen=True)
class Point:
    label: str
    x: float
    y: float
    verdict: Verdict


@dataclass(frozen=True)
class Plot(Exhibit):
    x: Axis
    y: Axis
    lines: tuple[Line, ...]
    points: tuple[Point, ...] = ()


@dataclass(frozen=True)
class Bar:
    label: str
    value: float | None
    limit: float | None
    verdict: Verdict


@dataclass(frozen=True)
class Bars(Exhibit):
    kind: Kind
    bars: tuple[Bar, ...]


@dataclass(frozen=True)
class Branch:
    """A pipe or a device in a tree. It drains into the branch numbered `into`, or into `outlet`."""

    label: str
    detail: str
    verdict: Verdict | None
    into: int | None
    outlet: str = ""
    is_source: bool = False


@dataclass(frozen=True)
class Tree(Exhibit):
    branches: tuple[Branch, ...]


@dataclass(frozen=True)
class Listing(Exhibit):
    headings: tuple[str, ...]
    rows: tuple[tuple[str | Verdict, ...], ...]
    is_working: bool = True  # printed with the calculated values, and not among the figures


@dataclass(frozen=True)
class Rung:
    label: str
    value: float
    style: Literal["plain", "result", "limit"] = "plain"


@dataclass(frozen=True)
class Ladder:
    title: str
    verdict: Verdict
    rungs: tuple[Rung, ...]
    notes: tuple[str, ...]


@dataclass(frozen=True)
class Ladders(Exhibit):
    kind: Kind
    ladders: tuple[Ladder, ...]
