"""Every system, and the study layout and rule vocabulary that follow from them."""

from functools import partial

from compliance.facts import Vocabulary
from compliance.study.model import Layout
from compliance.study.settings import SETTINGS
from compliance.systems import aiv, api692, flare, part192, relief, whb
from compliance.systems.relief import back_pressure
from compliance.systems.supplied import TOLERANCES, check_results, results_table
from compliance.systems.system import System
from compliance.systems.waivers import WAIVERS, check_waivers

SYSTEMS: tuple[System, ...] = (
    relief.SYSTEM,
    back_pressure.OVERPRESSURE,
    back_pressure.SYSTEM,
    flare.SYSTEM,
    aiv.SYSTEM,
    part192.SYSTEM,
    whb.SYSTEM,
    api692.SYSTEM,
)
DERIVED = tuple(group for system in SYSTEMS for group in system.derived)
_TABLES = tuple(table for system in SYSTEMS for table in system.tables)

LAYOUT = Layout(
    {field.name: field for field in (*SETTINGS, *TOLERANCES, *(f for system in SYSTEMS for f in system.settings))},
    {table.name: table for table in (*_TABLES, results_table(DERIVED), WAIVERS)},
    (*(check for system in SYSTEMS for check in system.checks), partial(check_results, derived=DERIVED), check_waivers),
)

VOCABULARIES = {
    table.name: Vocabulary(
        {field.name: field for field in table.columns}
        | {
            f.name: f for group in DERIVED if group.table == table.name and not group.per_scenario for f in group.fields
        },
        {f.name: f for group in DERIVED if group.table == table.name and group.per_scenario for f in group.fields},
    )
    for table in _TABLES
    if table.has_tags
}

PROVIDERS = {(g.table, field.name): system for system in SYSTEMS for g in system.derived for field in g.fields}
