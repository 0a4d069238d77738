"""What part each device plays among those of one item."""

from dataclasses import dataclass

import numpy as np

from compliance.facts import Mask, known
from compliance.result import TOLERANCE
from compliance.systems.devices.cases import device_cases
from compliance.systems.devices.links import links
from compliance.systems.groups import any_of
from compliance.systems.workspace import Workspace


@dataclass(frozen=True)
class Duties:
    """For each device. One with a fire load and a doubtful scenario is neither for fire alone nor shares the duty."""

    for_fire: Mask
    shares: Mask  # in scenarios other than fire
    unloaded: Mask


@dataclass(frozen=True)
class Ranks:
    """For each link."""

    is_later: Mask  # another device of the item is set lower
    may_be_later: Mask  # another has no type or no setting


def duties(space: Workspace) -> Duties:
    cases = space.once(device_cases)

    def in_any(rows: Mask) -> Mask:
        return any_of(cases.parent_rows, rows, len(space.study["devices"]))

    is_sized, is_fire = space.is_supplied(cases, "required_area"), cases["fire"] == 1
    may_flow = (cases["flow"] != 0) | is_sized
    flows = may_flow & ((cases["has_load"] == 1) | is_sized)
    in_fire = in_any(flows & is_fire)
    return Duties(
        for_fire=in_fire & ~in_any(may_flow & ~is_fire),
        shares=in_any(flows & ~is_fire) | ~in_fire,
        unloaded=~in_any(flows),
    )


def ranks(space: Workspace) -> Ranks:
    joined, devices, items = space.once(links), space.frame("devices"), len(space.study["equipment"])
    setting, in_service = devices["set_pressure"][joined.device], devices["spare"][joined.device] != 1
    is_sure = known(setting) & known(devices["type"])[joined.device]
    least = np.full(items, np.inf)
    np.minimum.at(least, joined.item, np.where(in_service & is_sure, setting, np.inf))
    is_later = in_service & (setting > least[joined.item] * (1 + TOLERANCE))
    has_doubt = any_of(joined.item, in_service & ~is_sure, items)
    return Ranks(is_later, in_service & is_sure & ~is_later & has_doubt[joined.item])
