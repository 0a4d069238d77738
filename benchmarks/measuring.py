"""Timing, and a figure against its target."""

import math
import time
from collections.abc import Callable
from dataclasses import dataclass


def best_time(work: Callable[[], object], repeats: int = 3) -> float:
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return min(times)


@dataclass(frozen=True)
class Figure:
    name: str
    value: float
    detail: str
    least: float = -math.inf
    most: float = math.inf

    def report(self) -> bool:
        holds = self.least <= self.value <= self.most
        target = (
            f"at least {self.least:g}" if self.least > 0 else f"at most {self.most:g}" if self.most < math.inf else ""
        )
        verdict = "" if not target else "holds" if holds else "FALLS SHORT"
        print(f"{self.name:<58} {self.value:>9.3g}  {target:<14} {verdict:<6} {self.detail}", flush=True)
        return holds
