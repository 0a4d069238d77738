"""Roots of many rising functions at once. scipy's solvers take one at a time, or need them continuous."""

from collections.abc import Callable

import numpy as np

from compliance.physics.arrays import Array, Number


def highest_within(function: Callable[[Array], Number], target: Number, low: Number, high: Number) -> Array:
    """The largest x from `low` to `high` at which a rising function is at most its target, by halving.

    >>> highest_within(np.square, np.array([2.0, 200.0, np.nan]), 0, 10).round(6).tolist()
    [1.414214, 10.0, nan]
    """
    low, high = (np.array(end, dtype=float) for end in np.broadcast_arrays(low, high, target)[:2])
    at_top = function(high)
    top, is_known = high, ~np.isnan(at_top - target)
    for _ in range(48 if (at_top > target).any() else 0):  # searches nest, so an idle one is worth skipping
        middle = (low + high) / 2
        within = function(middle) <= target
        low, high = np.where(within, middle, low), np.where(within, high, middle)
    return np.where(is_known, np.where(at_top <= target, top, low), np.nan)
