"""What an audit found. Reports are made from this alone."""

import datetime
from collections import Counter
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal, Protocol

from compliance.exhibits import Exhibit
from compliance.facts import Column, Mask, Origin, Provenance, scalar
from compliance.units import NUMBER, Kind, Scalar, UnitSystem
from compliance.verdict import Verdict, worst

FORMAT = 1  # of result files
TOLERANCE = 1e-9  # relative, in every comparison, so that 440 psig equals 1.1 x 400 psig in any units
EngineName = Literal["native", "durable"]
ABRIDGED_ABOVE = 2_000  # findings
Turns = tuple[tuple[str, bool | None], ...]  # each step's id and its answer; None where data was missing


@dataclass(frozen=True)
class Outcome:
    verdict: Verdict
    reason: str = ""
    action: str = ""
    source: str = ""
    listed: bool = True


@dataclass(frozen=True)
class Question:
    id: str
    text: str
    expression: str
    source: str
    then: str | Outcome
    otherwise: str | Outcome


@dataclass(frozen=True)
class Flowchart:
    """A rule as a reader sees it. Every question comes after all that lead to it."""

    id: str
    title: str
    subjects: str
    authority: str
    source: str
    confirmation: str
    note: str
    questions: Mapping[str, Question]


@dataclass(frozen=True, slots=True)
class Operand:
    name: str
    value: Scalar
    origin: Origin
    note: str
    _kind: Kind = field(repr=False)

    @property
    def unit(self) -> str:
        return self._kind.unit


@dataclass(frozen=True, slots=True)
class Step:
    step: str
    question: str
    expression: str
    answer: bool | None
    operands: tuple[Operand, ...]
    source: str


@dataclass(frozen=True)
class Slot:
    """One operand of a step, for all the rows of a frame."""

    name: str
    kind: Kind
    values: Column
    where: Mask | None  # the rows in which it has a say; None for all
    provenance: Provenance | Callable[[int], Provenance]

    def operand(self, row: int) -> Operand:
        origin, note = self.provenance(row) if callable(self.provenance) else self.provenance
        return Operand(self.name, scalar(self.values[row], self.kind), origin, note, self.kind)


@dataclass(frozen=True)
class Stop:
    """One step of a path, for all the rows that took it."""

    question: Question
    answer: bool | None
    slots: tuple[Slot, ...]

    def step(self, row: int) -> Step:
        operands = tuple(slot.operand(row) for slot in self.slots if slot.where is None or slot.where[row])
        question = self.question
        return Step(question.id, question.text, question.expression, self.answer, operands, question.source)


class Trace(Protocol):
    """Shared by the findings that took one path. It reads the evaluation's own columns, so it cannot disagree."""

    @property
    def turns(self) -> Turns: ...

    @property
    def kind(self) -> Kind: ...

    @property
    def limit_is_minimum(self) -> bool: ...

    @property
    def stops(self) -> tuple[Stop, ...]: ...


@dataclass(frozen=True)
class NoTrace:
    turns: Turns = ()
    kind: Kind = NUMBER
    limit_is_minimum: bool = False
    stops: tuple[Stop, ...] = ()


@dataclass(frozen=True)
class CellChange:
    """`value` is as a user would type it; None clears the cell. With no column, the row is taken out."""

    table: str
    item: str
    column: str
    value: str | None


@dataclass(frozen=True)
class Remedy:
    """A change that a rerun showed to pass, with the finding's value and limit after it."""

    text: str
    changes: tuple[CellChange, ...]
    value: float | None
    limit: float | None
    _kind: Kind = field(repr=False)

    @property
    def unit(self) -> str:
        return self._kind.unit


@dataclass(frozen=True)
class Headroom:
    """`extra_load` is a share of the scenario's loads: negative if it fails already, None if it cannot be told."""

    scenario: str
    extra_load: float | None
    rule: str | None  # the first to fail
    subject: str | None
    note: str


@dataclass(frozen=True, slots=True)
class Finding:
    """One rule applied to one subject in one scenario. Numbers are SI, in `unit`."""

    rule: str
    subject: str
    scenario: str | None
    verdict: Verdict
    value: float | None
    limit: float | None
    reason: str
    action: str
    source: str
    _trace: Trace = field(default=NoTrace(), repr=False, compare=False)
    _row: int = field(default=0, repr=False, compare=False)
    original_verdict: Verdict | None = None  # of one that is waived
    remedies: tuple[Remedy, ...] = field(default=(), compare=False)
    remedy_note: str = field(default="", compare=False)  # why a failure has none

    @property
    def unit(self) -> str:
        return self._trace.kind.unit

    @property
    def margin(self) -> float | None:
        """How far the value is on the good side of the limit; negative beyond it."""
        if self.value is None or self.limit is None:
            return None
        if abs(self.value - self.limit) <= TOLERANCE * max(abs(self.value), abs(self.limit)):
            return 0.0
        return self.value - self.limit if self._trace.limit_is_minimum else self.limit - self.value

    @property
    def path(self) -> tuple[Step, ...]:
        return tuple(stop.step(self._row) for stop in self._trace.stops)


def severity(finding: Finding) -> tuple[int, float, str, str, str]:
    """Sorts worst first: by verdict, then by margin as a share of the limit."""
    margin, share = finding.margin, 0.0
    if margin is not None and finding.limit:
        scale = 10.0 if finding.unit == "dB" else abs(finding.limit)  # decibels are already a ratio
        share = round(margin / scale, 9)
    return finding.verdict.rank, share, finding.rule, finding.subject, finding.scenario or ""


@dataclass(frozen=True, slots=True)
class Fact:
    """A value that was computed here or supplied by another program."""

    subject: str
    scenario: str | None
    name: str
    value: Scalar
    unit: str
    origin: Origin
    note: str


@dataclass(frozen=True)
class Assumption:
    text: str
    subjects: tuple[str, ...]  # empty where it holds for the whole study


WaiverStatus = Literal["applied", "lapsed", "expired", "unmatched", "invalid"]


@dataclass(frozen=True)
class Waiver:
    rule: str | None
    subject: str
    scenario: str | None
    reason: str | None
    approved_by: str | None
    expires: str | None
    up_to: str | None  # None is unbounded
    status: WaiverStatus
    detail: str


@dataclass(frozen=True)
class Constant:
    """A parameter, curve or table of a rule pack."""

    name: str
    value: str
    source: str
    note: str = ""


@dataclass(frozen=True)
class Override:
    name: str
    old: str
    new: str
    by: str


@dataclass(frozen=True)
class PackScope:
    name: str
    title: str
    assessed: bool
    why_not: str
    not_covered: tuple[str, ...]


@dataclass(frozen=True)
class Method:
    title: str
    equations: tuple[str, ...]
    source: str
    limits: str


@dataclass(frozen=True)
class InputTable:
    name: str
    headings: tuple[str, ...]
    rows: tuple[Mapping[str, str], ...]


@dataclass(frozen=True)
class Options:
    """How an audit is run and printed. A report records them, so that `verify` can repeat it."""

    engine: EngineName = "native"
    remedies: bool = True
    full: bool = False  # trace every finding in the PDF, however many there are


@dataclass(frozen=True)
class Basis:
    """What the findings rest on, for the reports."""

    options: Options
    is_abridged: bool  # in the PDF
    units: UnitSystem
    settings: Mapping[str, str]
    study_entry: str  # the file or folder that was named
    study_files: Mapping[str, bytes]
    rule_files: Mapping[str, bytes]
    shipped: frozenset[str]  # of the rule files
    packs: tuple[PackScope, ...]
    flowcharts: Mapping[str, Flowchart]
    constants: tuple[Constant, ...]
    methods: tuple[Method, ...]
    inputs: Callable[[], tuple[InputTable, ...]]
    exhibits: Callable[[], tuple[Exhibit, ...]]
    facts: Callable[[], Iterator[Fact]]
    search: str = ""  # how far remedies were looked for


@dataclass(frozen=True)
class Result:
    title: str
    date: datetime.date
    findings: tuple[Finding, ...] = field(repr=False)  # worst first
    assumptions: tuple[Assumption, ...] = field(repr=False)
    overrides: tuple[Override, ...]
    waivers: tuple[Waiver, ...] = field(repr=False)
    warnings: tuple[str, ...]
    _basis: Basis = field(repr=False, compare=False)
    headroom: tuple[Headroom, ...] = field(default=(), repr=False)

    @cached_property
    def counts(self) -> Mapping[Verdict, int]:
        tally = Counter(finding.verdict for finding in self.findings)
        return {verdict: tally[verdict] for verdict in Verdict}

    @property
    def verdict(self) -> Verdict:
        """The worst finding's. A study in which nothing was checked is incomplete."""
        found = worst(verdict for verdict, count in self.counts.items() if count)
        return Verdict.INCOMPLETE if found is None or found is Verdict.NOT_APPLICABLE else found

    @cached_property
    def open_findings(self) -> tuple[Finding, ...]:
        return tuple(finding for finding in self.findings if finding.verdict.is_open)

    @cached_property
    def facts(self) -> tuple[Fact, ...]:
        return tuple(self._basis.facts())
