"""Pipes that drain, one into the next, to outlets. Arrays have a row for each pipe and a column for each scenario."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from compliance.physics.arrays import Array

Indices = NDArray[np.intp]


@dataclass(frozen=True)
class PipeTree:
    into: Indices  # the next pipe downstream, or -1 at an outlet
    levels: Sequence[Indices]  # pipes by their distance from an outlet, nearest first
    root: Indices  # the last pipe on each pipe's way out

    @classmethod
    def of(cls, into: Sequence[int]) -> "PipeTree":
        """Pipes in a loop, or upstream of one, are in no level and have root -1."""
        feeders: list[list[int]] = [[] for _ in range(len(into) + 1)]
        for pipe, downstream in enumerate(into):
            feeders[downstream].append(pipe)
        root = [-1] * len(into)
        levels, level = [], feeders[-1]
        while level:
            levels.append(np.array(level, dtype=np.intp))
            for pipe in level:
                root[pipe] = pipe if into[pipe] < 0 else root[into[pipe]]
            level = [feeder for pipe in level for feeder in feeders[pipe]]
        return cls(np.array(into, dtype=np.intp), levels, np.array(root, dtype=np.intp))

    def accumulate(self, entering: Array) -> Array:
        """For each pipe, the sum of what enters it and every pipe upstream.

        >>> PipeTree.of([-1, 0, 0]).accumulate(np.array([0.0, 1.0, 2.0]))
        array([3., 1., 2.])
        """
        total = entering.copy()
        rows, into = list(total.reshape(len(total), -1)) if total.size else [], self.into.tolist()
        for level in reversed(self.levels[1:] if rows else []):
            for pipe in level.tolist():
                rows[into[pipe]] += rows[pipe]
        return total

    def reached_by(self, entering: NDArray[np.bool_]) -> NDArray[np.bool_]:
        """For each pipe, whether this holds of it or of any pipe upstream."""
        return self.accumulate(entering.astype(float)) > 0
