"""Which pipes are fed by a device in frequent use, to which the screening curve does not apply."""

import numpy as np

from compliance.facts import Mask
from compliance.problems import few
from compliance.systems.flare.hydraulics import Hydraulics
from compliance.systems.workspace import Workspace, with_default


def put_frequent_use(space: Workspace, solution: Hydraulics) -> None:
    flow, devices = solution.flow, space.frame("devices")
    default = np.where(np.isin(devices["type"], ["conventional", "bellows", "pilot", "rupture-disk"]), 0.0, np.nan)
    text = "frequent_use is taken as no for a relief valve or rupture disk where devices does not give it."
    devices.facts["frequent_use"] = with_default(devices.fact("frequent_use"), default, text)
    frequent = space.use(flow.devices, "frequent_use", flow.relieving & (flow.pipe >= 0))
    unsaid = flow.relieving & np.isnan(frequent)
    fed = np.where(flow.reaching(flow.relieving & (frequent == 1)), 1.0, np.where(flow.reaching(unsaid), np.nan, 0.0))

    # Where a level is supplied for a pipe, no device is known to be its source, so any device upstream may be.
    sourceless = flow.flowing & ~flow.reaching(flow.relieving)
    on_pipe = flow.network.device_pipe >= 0

    def served_by(chosen: Mask) -> Mask:
        counts = np.bincount(flow.network.device_pipe[on_pipe & chosen], minlength=len(fed))
        return flow.network.tree.accumulate(counts.astype(float)) > 0

    stated = devices["frequent_use"]
    by_any = np.where(served_by(stated == 1), 1.0, np.where(served_by(np.isnan(stated)), np.nan, 0.0))
    fed = np.where(sourceless, by_any[:, None], fed)
    surely, perhaps = (flow.network.tree.accumulate(1.0 * (flow.flowing & way)) > 0 for way in (fed == 1, fed != 0))
    fed = np.where(surely, 1.0, np.where(perhaps, np.nan, 0.0))  # and it stays so after other streams join
    assumed = np.any(sourceless & np.isfinite(flow.supplied(space, "sound_power")), axis=1) & (by_any == 0)
    space.assume(
        "A level supplied for a pipe does not come from a device in frequent use.",
        space.frame("pipes").subjects[assumed],
    )
    gap = few(
        [f"Enter frequent_use for {tag} in devices." for tag in sorted(devices.subjects[np.isnan(stated) & on_pipe])]
    )
    values = np.where(flow.flowing, fed, np.nan)[solution.cells]
    space.put(solution.cases, "fed_frequently", values, "frequent_use of the devices that flow into it", gap)
