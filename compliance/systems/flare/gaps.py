"""Why the hydraulics of one tree in one scenario could not be solved."""

import numpy as np

from compliance.facts import Frame
from compliance.problems import few
from compliance.systems.devices.capacity import area_gap, capacity
from compliance.systems.flare.streams import GAS_FACTS, Streams
from compliance.systems.flare.tables import TAILPIPE_FLOW
from compliance.systems.workspace import Workspace, gaps_in


class HydraulicGaps:
    def __init__(self, space: Workspace, flow: Streams, pipes: Frame) -> None:
        self.study, self.flow = space.study, flow
        self.of_load = gaps_in(flow.devices, *GAS_FACTS)
        self.of_pipe = gaps_in(pipes, "length", "inner_diameter")
        self.pipe_has_gap = np.isnan(pipes["length"] + pipes["inner_diameter"])
        self.rated = space.once(capacity) if space.setting(TAILPIPE_FLOW) == "rated" else None
        self.known: dict[tuple[int, int], str] = {}

    def for_pipe(self, pipe: int, scenario: int) -> str:
        key = int(self.flow.network.tree.root[pipe]), int(scenario)
        if key not in self.known:
            self.known[key] = few(self._mends(*key))
        return self.known[key]

    def for_device(self, case: int) -> str:
        flow = self.flow
        tag, device = flow.devices.subjects[case], flow.devices.parent_rows[case]
        if not flow.relieving[case] and flow.devices.scenarios[case] is None:
            return f"Add a row to loads for {tag}: no scenario loads it."
        if flow.pipe[case] >= 0:
            return self.for_pipe(flow.pipe[case], flow.scenario[case])
        if (node := self.study["devices"]["node"][device]) is not None:
            return f"Enter the pressure at {node} in outlets, or the pipes that lead from it."
        return f"Enter the node of {tag} in devices, and its discharge piping in pipes."

    def unplaced(self, scenario: int) -> list[str]:
        tags = self.flow.devices.subjects[self.flow.unplaced & (self.flow.scenario == scenario)]
        return [f"Enter the node of {tag} in devices: its flow may join this piping." for tag in tags]

    def _mends(self, root: int, scenario: int) -> list[str]:
        flow, mends = self.flow, self.unplaced(scenario)
        in_tree = flow.network.tree.root == root
        phases, kinds = flow.devices["phase"], flow.devices["type"]
        cases = np.flatnonzero(flow.relieving & (flow.scenario == scenario) & (flow.pipe >= 0) & in_tree[flow.pipe])
        for case in cases.tolist():
            is_gas = phases[case] in ("gas", "steam", None)
            mends.append(
                self.of_load(case)
                if is_gas
                else f"{flow.devices.subjects[case]} relieves {phases[case]} flow, which is not calculated."
            )
            if self.rated and np.isnan(self.rated.rated_flow[case]) and kinds[case] != "control-valve":
                mends.append(self.rated.gap(case) or area_gap(flow.devices, case))
        if not mends:
            name = flow.scenarios[scenario]
            mends.append(f"Add rows to loads for the devices upstream{f' in {name}' if name else ''}.")
        outlet = flow.network.pipe_outlet[root]
        if outlet < 0 or np.isnan(self.study["outlets"]["pressure"][outlet]):
            mends.append(f"Enter the pressure at {self.study['pipes']['to'][root]} in outlets.")
        mends += map(self.of_pipe, np.flatnonzero(in_tree & flow.flowing[:, scenario] & self.pipe_has_gap).tolist())
        return mends if any(mends) else ["Add a row to loads for each flow that the supplied results show."]
