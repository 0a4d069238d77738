"""Back pressure in its two parts: what a valve sees while shut, and what its own flow adds."""

import numpy as np

from compliance import units
from compliance.facts import Field
from compliance.physics.flare_network import Gas, mix, pressure_when_shut
from compliance.result import Method
from compliance.systems.devices.limits import ACCUMULATION_FACTS, relieving_pressures
from compliance.systems.flare.hydraulics import hydraulics
from compliance.systems.flare.streams import GAS_FACTS
from compliance.systems.system import Derived, System
from compliance.systems.workspace import Workspace, gaps_in


def back_pressures(space: Workspace) -> None:
    solution, cases = space.once(hydraulics), space.once(relieving_pressures)
    flow, atmosphere = solution.flow, space.study.site.atmosphere
    superimposed = np.append(space.study["outlets"]["pressure"], np.nan)[flow.network.device_outlet[cases.parent_rows]]
    entering = flow.relieving & (flow.pipe >= 0)
    is_gas = np.isin(cases["phase"], ["gas", "steam"])
    loads = Gas(*(np.where(is_gas, cases[name], np.nan)[entering] for name in GAS_FACTS))
    where = flow.pipe[entering], flow.scenario[entering]
    required = mix(flow.network.tree, len(flow.scenarios), *where, loads)
    required.flow[np.isnan(flow.gas.flow)] = np.nan
    shut = pressure_when_shut(flow.network.tree, solution.geometry, required, solution.outlet_pressure, *where, loads)
    superimposed[entering] = shut - atmosphere
    total, missing = cases["back_pressure"], gaps_in(cases, "back_pressure")
    superimposed = np.where(cases["flow"] == 0, total, superimposed)

    def gap(row: int) -> str:
        return missing(row).partition(" Or supply")[0] or f"Describe the discharge piping of {cases.subjects[row]}."

    method = "with this valve shut and the rest of the scenario flowing"
    superimposed = space.put(cases, "superimposed_back_pressure", superimposed, method, gap)
    # A supplied total below our superimposed pressure shows that the two models disagree, not that nothing builds up.
    built_up = np.where(total < superimposed - 1e-3, np.nan, np.maximum(total - superimposed, 0))
    space.put(cases, "built_up_back_pressure", built_up, "back_pressure less superimposed_back_pressure", gap)
    space.use(cases, "fire")
    text = "A device that protects no listed equipment is allowed the rule file's default overpressure."
    space.assume(text, cases.subjects[(cases["type"] == "conventional") & (cases["protects"] == np.array(None))])


SYSTEM = System(
    pack="relief",
    tables=(),
    derived=(
        Derived(
            "devices",
            (
                Field("superimposed_back_pressure", units.PRESSURE, "At a valve's outlet while it is shut."),
                Field("built_up_back_pressure", units.PRESSURE_DIFFERENCE, "What its own flow adds.", at_least=0),
            ),
            per_scenario=True,
        ),
    ),
    derive=back_pressures,
    exhibits=lambda space, findings: (),
    methods=(
        Method(
            "Superimposed and built-up back pressure",
            ("Superimposed: the flare hydraulics with that valve shut", "Built-up: the total less the superimposed"),
            "API 520 Part I, second-hand.",
            "The superimposed pressure is always from our own hydraulics, unless it is itself supplied.",
        ),
    ),
    settings=(
        Field(
            "back_pressure_basis", units.TEXT, "Which rule judges back pressure.", ("mabp", "api520"), default="mabp"
        ),
    ),
)
OVERPRESSURE = System(
    pack="relief",
    tables=(),
    derived=(Derived("devices", ACCUMULATION_FACTS, per_scenario=True, suppliable=False),),
    derive=relieving_pressures,
    exhibits=lambda space, findings: (),
    methods=(),
)
