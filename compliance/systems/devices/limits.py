"""The set and accumulated pressures that the protected equipment allows each device, by the rule file."""

from dataclasses import replace

import numpy as np

from compliance import units
from compliance.facts import Column, FactColumn, Field, Frame, Mask, Rows, column_of, known
from compliance.systems.devices.cases import device_cases
from compliance.systems.devices.links import Links, links, lowest
from compliance.systems.workspace import Workspace, gaps_in, with_default

SETTING_FACTS = (
    Field("mawp", units.PRESSURE, "Of the protected item that allows it the lowest setting."),
    Field("role", units.TEXT, "Among that item's devices.", ("first", "additional", "supplemental")),
    Field("operating_pressure", units.PRESSURE, "The highest among the items that it protects."),
)
ACCUMULATION_FACTS = (
    Field("lowest_mawp", units.PRESSURE, "Of the protected item that allows the least accumulation."),
    Field("several_devices", units.FLAG, "Do several devices share that item's duty, spare and fire-only ones apart?"),
    Field("allowable_overpressure", units.PRESSURE_DIFFERENCE, "The highest accumulated pressure less set pressure."),
)


def _limits(space: Workspace, rule: str, frame: Frame, **facts: Column) -> Column:
    fields = {field.name: field for field in (*SETTING_FACTS, *ACCUMULATION_FACTS)}
    given = {
        name: FactColumn(fields.get(name) or frame.fact(name).field, values, lambda _: ("computed", ""))
        for name, values in facts.items()
    }
    return space.rules.limits(rule, replace(frame, facts=frame.facts | given)).values


def _rows_of(frame: Frame, rows: Rows) -> Frame:
    names = {*frame.facts, *(frame.parent.facts if frame.parent else ())}
    return Frame(frame.table, frame.subjects[rows], frame.scenarios[rows], {n: frame.fact(n).take(rows) for n in names})


def _is_for_fire(space: Workspace, joined: Links) -> Mask:
    """For each link: has its device no load but a fire?"""
    cases, devices = space.once(device_cases), space.frame("devices")
    flows = (cases["has_load"] == 1) & (cases["flow"] != 0)
    in_fire, otherwise = (
        np.bincount(cases.parent_rows, flows & way, len(devices)) > 0
        for way in (cases["fire"] == 1, cases["fire"] != 1)
    )
    return np.asarray((in_fire & ~otherwise)[joined.device])


def _has_lower(space: Workspace, joined: Links) -> Mask:
    devices = space.frame("devices")
    setting = devices["set_pressure"][joined.device]
    least = np.full(len(space.study["equipment"]), np.inf)
    np.fmin.at(least, joined.item, np.where(devices["spare"][joined.device] == 1, np.nan, setting))
    return np.asarray((setting > least[joined.item] * (1 + 1e-9)) & (devices["spare"][joined.device] != 1))


def _put_governing(
    space: Workspace, frame: Frame, name: str, values: Column, chosen: Rows, items: Rows, source: str
) -> None:
    """`chosen` is each row's governing pair, and `items` each pair's item of equipment."""
    equipment = space.frame("equipment")
    missing = gaps_in(equipment, source)

    def gap(row: int) -> str:
        return (
            missing(items[chosen[row]]) if chosen[row] >= 0 else f"Enter protects for {frame.subjects[row]} in devices."
        )

    padded = np.append(values, np.array([None if values.dtype == object else np.nan]))
    space.put(frame, name, padded[chosen], lambda row: f"of {equipment.subjects[items[chosen[row]]]}", gap)


def put_setting_limits(space: Workspace) -> None:
    joined, devices, equipment = space.once(links), space.frame("devices"), space.frame("equipment")
    mawp, has_lower = equipment["mawp"][joined.item], _has_lower(space, joined)
    later = np.where(_is_for_fire(space, joined), "supplemental", "additional")
    role = column_of(np.where(has_lower, later, "first").tolist(), units.TEXT)
    limits = _limits(
        space, "relief.set_pressure", _rows_of(devices, joined.device), mawp=mawp, role=role, set_pressure=0 * mawp
    )
    chosen = lowest(joined.device, limits, len(devices))
    for name, values in (("mawp", mawp), ("role", role)):
        _put_governing(space, devices, name, values, chosen, joined.item, "mawp")
    operating = equipment["operating_pressure"][joined.item]
    highest = lowest(joined.device, -operating, len(devices))
    _put_governing(space, devices, "operating_pressure", operating, highest, joined.item, "operating_pressure")


def relieving_pressures(space: Workspace) -> Frame:
    """The device cases, with relieving pressure filled in and their allowable overpressure."""
    cases, rules = space.once(device_cases), space.rules
    is_linked, accumulated = _accumulated(space, cases)
    allowance = np.where(
        cases["fire"] == 1,
        rules.number("relief.default_fire_overpressure"),
        rules.number("relief.default_overpressure"),
    )
    highest = np.where(is_linked, accumulated, cases["set_pressure"] * (1 + allowance))
    unlisted = (
        f"set pressure plus {rules.written('relief.default_overpressure')}, or plus "
        f"{rules.written('relief.default_fire_overpressure')} in a fire"
    )
    listed = "the highest accumulated pressure that the protected equipment allows"
    ways = ", or else ".join(
        text for text, used in ((listed, is_linked.any()), (unlisted, not is_linked.all())) if used
    )
    text = f"relieving_pressure is taken as {ways}, where loads does not give it."
    cases.facts["relieving_pressure"] = with_default(cases.fact("relieving_pressure"), highest, text)
    gap = gaps_in(cases, "set_pressure", *["lowest_mawp"] * bool(is_linked.any()))
    overpressure = np.where(is_linked, highest - cases["set_pressure"], allowance * cases["set_pressure"])
    space.put(
        cases,
        "allowable_overpressure",
        overpressure,
        lambda row: f"{listed if is_linked[row] else unlisted}, less set pressure",
        gap,
    )
    return cases


def _accumulated(space: Workspace, cases: Frame) -> tuple[Mask, Column]:
    joined, devices, equipment = space.once(links), space.frame("devices"), space.frame("equipment")
    case, link = joined.of_cases(cases)
    shares_duty = (
        ~_is_for_fire(space, joined) & (devices["spare"][joined.device] != 1) & known(devices["type"])[joined.device]
    )
    count = np.bincount(joined.item, shares_duty, len(equipment))
    space.use(devices, "spare", np.bincount(joined.device, count[joined.item] > 1, len(devices)) > 0)
    items = joined.item[link]
    mawp, several = equipment["mawp"][items], (count[items] > 1).astype(float)
    probe = {
        "lowest_mawp": mawp,
        "several_devices": several,
        "flow": np.ones(len(case)),
        "relieving_pressure": np.full(len(case), 1e15),
    }
    limits = _limits(space, "relief.accumulation", _rows_of(cases, case), **probe) if len(case) else mawp
    chosen = lowest(case, limits, len(cases))
    for name, values in (("lowest_mawp", mawp), ("several_devices", several)):
        _put_governing(space, cases, name, values, chosen, items, "mawp")
    return chosen >= 0, np.append(limits, np.nan)[chosen]
