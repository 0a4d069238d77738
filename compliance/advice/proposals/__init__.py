"""The practical changes that might mend each rule's failures. Nothing here is offered until a rerun confirms it."""

from compliance.advice.proposals import boilers, devices, piping, seals, stations
from compliance.advice.proposals.series import Proposer

PROPOSERS: dict[str, Proposer] = {
    **dict.fromkeys(("flare.mabp", "flare.maker_limit", "relief.back_pressure"), piping.for_back_pressure),
    "flare.mach": piping.for_velocity,
    **dict.fromkeys(("aiv.screening", "aiv.likelihood"), piping.for_vibration),
    "relief.capacity": devices.for_capacity,
    "relief.inlet_loss": devices.for_inlet_loss,
    "relief.set_pressure": devices.for_setting,
    **dict.fromkeys(
        ("part192.protection", "part192.relief_capacity", "part192.pressure_limit"), stations.for_overpressure
    ),
    "part192.regulator_capacity": stations.for_orifice,
    "part192.regulator_spring": stations.for_spring,
    "whb.tube_rupture": boilers.for_rupture,
    **{
        f"api692.{name}": seals.for_vents
        for name in (
            "separation_seal",
            "fasteners",
            "secondary_vent_line",
            "separation_gas_line",
            "bearing_flow",
            "oil_tank",
        )
    },
}
