"""The shape of the JSON reports, from which their schemas are generated. Later versions may add fields."""

from typing import Literal

from pydantic import BaseModel, ConfigDict

from compliance.facts import Origin
from compliance.result import Assumption, Fact, Override
from compliance.units import Scalar
from compliance.verdict import Verdict


class Operand(BaseModel):
    name: str
    value: Scalar
    unit: str
    origin: Origin
    note: str


class Step(BaseModel):
    """`answer` is null where data was missing."""

    step: str
    answer: bool | None
    question: str
    expression: str
    operands: list[Operand]
    source: str


class Finding(BaseModel):
    """`value` and `limit` are those of the comparison that decided the verdict. A negative margin is beyond it."""

    rule: str
    subject: str
    scenario: str | None
    verdict: Verdict
    value: float | None
    limit: float | None
    margin: float | None
    unit: str
    reason: str
    action: str
    source: str
    path: list[Step]


class Basis(BaseModel):
    """Files are given by name, with their SHA-256."""

    title: str
    date: str
    assessed: list[str]
    not_assessed: dict[str, str]
    study_files: dict[str, str]
    rule_files: dict[str, str]
    assumptions: list[Assumption]
    overrides: list[Override]
    warnings: list[str]


class ResultFile(Basis):
    """The result of an audit. Numbers are SI, and findings come worst first."""

    model_config = ConfigDict(title="Result")
    format: Literal[1]
    version: str
    verdict: Verdict
    counts: dict[Verdict, int]
    findings: list[Finding]
    facts: list[Fact]
