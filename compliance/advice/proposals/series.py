"""What is proposed to the search."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass

from compliance.advice.editing import Edit
from compliance.facts import Frame
from compliance.result import Finding
from compliance.systems.catalogue import PROVIDERS
from compliance.systems.workspace import Workspace


@dataclass(frozen=True)
class Proposal:
    text: str
    edits: Sequence[Edit]
    alters_flow: bool = True  # so that supplied results would no longer hold


@dataclass(frozen=True)
class Series:
    """Changes of one kind, smallest first."""

    proposals: Iterable[Proposal]
    is_last_resort: bool = False  # tried only while nothing else has worked


Proposer = Callable[[Workspace, Finding], Iterable[Series]]


def one(text: str, *edits: Edit) -> Series:
    return Series([Proposal(text, edits)])


def derived(space: Workspace, table: str, fact: str) -> Frame:
    """The table's frame once this fact is worked out, which a user's own rules may not have asked for."""
    space.once(PROVIDERS[table, fact].derive)
    return space.frame(table)
