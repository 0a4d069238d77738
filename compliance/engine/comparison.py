"""Comparisons with a stated tolerance and a third answer: 1 for yes, 0 for no, NaN for unknown."""

from typing import Any

import numpy as np

from compliance.facts import Floats
from compliance.result import TOLERANCE


def compare(operator: str, left: Any, right: Any) -> Floats:
    """
    >>> compare("<=", np.array([440.0, 440.1, np.nan]), 1.1 * 400)
    array([ 1.,  0., nan])
    """
    with np.errstate(all="ignore"):
        excess = np.subtract(left, right)
        slack = TOLERANCE * np.maximum(np.abs(left), np.abs(right))
        match operator:
            case "<=":
                holds = excess <= slack
            case ">":
                holds = excess > slack
            case ">=":
                holds = excess >= -slack
            case "<":
                holds = excess < -slack
            case _:
                holds = (np.abs(excess) <= slack) == (operator == "==")
    return np.where(np.isfinite(excess), holds, np.nan)
