"""Standard pipe dimensions (ASME B36.10M and B36.19M, as tabulated in fluids)."""

import re
from functools import cache
from typing import NamedTuple

SCHEDULES = (
    *("5", "10", "20", "30", "40", "60", "80", "100", "120", "140", "160"),
    *("STD", "XS", "XXS", "5S", "10S", "40S", "80S"),
)


class PipeSize(NamedTuple):
    inner_diameter: float
    outer_diameter: float
    wall: float


@cache
def standard_sizes() -> dict[tuple[float, str], PipeSize]:
    """By nominal size and schedule. Never look up by bore: the nearest can be the wrong size.

    >>> round(standard_sizes()[8, "40"].wall / 0.0254, 3)
    0.322
    """
    from fluids.piping import schedule_lookup  # slow to import, and many studies have no pipes

    return {
        (float(nps), schedule): PipeSize(inner / 1e3, outer / 1e3, wall / 1e3)
        for schedule in SCHEDULES
        for nps, inner, outer, wall in zip(*schedule_lookup[schedule], strict=True)
    }


@cache
def schedule_name(written: str) -> str:
    """
    >>> schedule_name("Sch. 40s"), schedule_name("Standard")
    ('40S', 'STD')
    """
    name = re.sub(r"^SCH(EDULE)?|[\s.-]", "", re.sub(r"\.0+$", "", written.upper()))
    return {"STANDARD": "STD", "XH": "XS", "XXH": "XXS"}.get(name, name)
