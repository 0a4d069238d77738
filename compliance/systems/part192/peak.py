"""The highest outlet pressure when the working regulator fails, for each method of protection."""

import numpy as np

from compliance.facts import Frame
from compliance.systems.part192.relief import put_relief
from compliance.systems.workspace import Workspace, gaps_in

_BY_SETTING = ("monitor", "working-monitor", "shutoff")
_METHODS = {
    **dict.fromkeys(_BY_SETTING, "the device's setting plus its build-up"),
    "series": "the first stage's setting plus any build-up",
    "internal-relief": "the maker's build-up at inlet MAOP",
    "relief": "where the relief's rating passes the fail-open flow, with line losses",
    "none": "the inlet MAOP, as nothing limits it",
}


def put_peak(space: Workspace, stations: Frame) -> None:
    protection, setting, build_up = (stations[name] for name in ("protection", "protection_set_pressure", "build_up"))
    relieved, relief_gap = put_relief(space, stations)
    charted, inlet = stations["internal_relief_peak"], stations["inlet_maop"]
    each = dict.fromkeys(_BY_SETTING, setting + build_up) | {
        "series": setting + np.nan_to_num(build_up),
        "internal-relief": np.fmax(charted, relieved),
        "relief": relieved,
        "none": inlet,
    }
    peak = np.select([protection == method for method in each], list(each.values()), np.nan)
    # Protection cannot bring the outlet below the working set point, nor can a failure raise it above the source.
    peak = np.where(peak < stations["set_pressure"], stations["set_pressure"], peak)
    peak = np.where(peak > inlet, inlet, peak)
    is_computed = np.isfinite(peak) & (space.supplied(stations, "peak_pressure") < 0)
    text = "The first stage of a series station holds its setting with no build-up where build_up is not given."
    space.assume(text, stations.subjects[is_computed & (protection == "series") & np.isnan(build_up)])
    gaps = dict.fromkeys(_BY_SETTING, gaps_in(stations, "protection_set_pressure", "build_up")) | {
        "series": gaps_in(stations, "protection_set_pressure"),
        "internal-relief": gaps_in(stations, "internal_relief_peak"),
        "relief": relief_gap,
        "none": gaps_in(stations, "inlet_maop"),
    }
    unknown = gaps_in(stations, "protection")
    space.put(
        stations,
        "peak_pressure",
        peak,
        lambda row: _METHODS[protection[row]],
        lambda row: gaps.get(protection[row], unknown)(row),
    )
