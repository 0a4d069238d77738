"""The tables that describe relief devices and the piping that they discharge into."""

from compliance import units
from compliance.facts import Field
from compliance.physics.pipe_sizes import schedule_name
from compliance.study.model import TableSpec

DEVICES = TableSpec(
    "devices",
    "Relief valves, rupture disks and control valves.",
    (
        Field("tag", units.TEXT, "The device's tag.", required=True),
        Field("type", units.TEXT, "Its kind.", ("conventional", "bellows", "pilot", "rupture-disk", "control-valve")),
        Field("set_pressure", units.PRESSURE, "Set or burst pressure.", above=0),
        Field("node", units.TEXT, "The node that it discharges to: a pipe's `from`, or an outlet."),
        Field("max_back_pressure", units.PRESSURE, "The maker's limit on total back pressure."),
        Field("frequent_use", units.FLAG, "Does it flow often or for long? Default no; a control valve must say."),
    ),
)

LOAD_FIELDS = (
    Field("flow", units.MASS_FLOW, "The required relief rate; 0 if the device stays shut.", at_least=0),
    Field("temperature", units.TEMPERATURE, "At relieving conditions."),
    Field("molar_mass", units.MOLAR_MASS, "In kg/kmol.", at_least=1),
    Field("viscosity", units.VISCOSITY, "Dynamic viscosity.", above=0),
    Field("z", units.NUMBER, "Compressibility factor.", above=0, default="1"),
    Field("k", units.NUMBER, "Ratio of specific heats.", at_least=1, at_most=3),
    Field("relieving_pressure", units.PRESSURE, "At the inlet. Default: from the allowable overpressure.", above=0),
    Field("phase", units.TEXT, "What flows.", ("gas", "steam", "liquid", "two-phase"), default="gas"),
    Field("fire", units.FLAG, "Is this a fire case?", default="no"),
)

LOADS = TableSpec(
    "loads",
    "What each device relieves. Loads that share a scenario's name flow at the same time.",
    (
        Field("device", units.TEXT, "The device's tag.", required=True, refers_to="devices"),
        Field("scenario", units.TEXT, "The scenario's name.", required=True),
        *LOAD_FIELDS,
    ),
    key=("device", "scenario"),
)

PIPES = TableSpec(
    "pipes",
    "Tailpipes and headers. They join, never split, on their way to an outlet.",
    (
        Field("tag", units.TEXT, "The pipe's tag.", required=True),
        Field("from", units.TEXT, "The node at its upstream end.", required=True),
        Field("to", units.TEXT, "The node at its downstream end.", required=True),
        Field("length", units.LENGTH, "Real length, without fittings.", at_least=0),
        Field("nps", units.NOMINAL_SIZE, "Nominal pipe size, in inches.", above=0),
        Field("schedule", units.TEXT, "Such as 40, STD, XS or 10S.", tidied=schedule_name),
        Field("inner_diameter", units.SHORT_LENGTH, "Beats the schedule's value.", above=0),
        Field("outer_diameter", units.SHORT_LENGTH, "Beats the schedule's value.", above=0),
        Field("wall", units.SHORT_LENGTH, "Wall thickness. Beats the schedule's value.", above=0),
        Field("roughness", units.SHORT_LENGTH, "Default: the parameter flare.roughness.", at_least=0),
        Field("equivalent_length", units.LENGTH, "Of fittings; counts for friction only.", at_least=0, default="0 m"),
        Field("loss_coefficient", units.NUMBER, "Sum of K for fittings and any exit loss.", at_least=0, default="0"),
        Field("ends_in_tee", units.FLAG, "Does it end in a tee?", default="no"),
        Field("branch_fitting", units.FLAG, "Has it a branch fitting, such as a weldolet?", default="no"),
        Field("branch_outer_diameter", units.SHORT_LENGTH, "Of its smallest welded branch.", above=0),
        Field("duplex", units.FLAG, "Is it duplex steel?", default="no"),
        Field("pocketed", units.FLAG, "Has it a low point that does not drain?", default="no"),
        Field("intervening_valve", units.FLAG, "Has it a valve that could block the discharge?", default="no"),
    ),
)

OUTLETS = TableSpec(
    "outlets",
    "Where the piping ends: a flare tip, a drum or the open air.",
    (
        Field("node", units.TEXT, "The node's name.", required=True),
        Field("pressure", units.PRESSURE, "The pressure there."),
    ),
    key=("node",),
)
