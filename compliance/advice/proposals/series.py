"""What is proposed to the search."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass

from compliance.advice.editing import Edit
from compliance.result import Finding
from compliance.systems.workspace import Workspace


@dataclass(frozen=True)
class Proposal:
    text: str
    edits: Sequence[Edit]


@dataclass(frozen=True)
class Series:
    """Changes of one kind, smallest first."""

    proposals: Iterable[Proposal]
    is_last_resort: bool = False  # tried only while nothing else has worked


Proposer = Callable[[Workspace, Finding], Iterable[Series]]


def one(text: str, *edits: Edit, is_last_resort: bool = False) -> Series:
    return Series([Proposal(text, edits)], is_last_resort)
