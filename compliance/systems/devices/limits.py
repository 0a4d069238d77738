"""The set and accumulated pressures that the protected equipment allows each device, by the rule file."""

from dataclasses import replace

import numpy as np

from compliance import units
from compliance.facts import Column, FactColumn, Field, Frame, Mask, Provenance, Rows, column_of, known
from compliance.result import TOLERANCE
from compliance.systems.devices.cases import device_cases
from compliance.systems.devices.links import links, lowest
from compliance.systems.devices.roles import duties, ranks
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
    mawp, rank, of_link = equipment["mawp"][joined.item], ranks(space), _rows_of(devices, joined.device)
    first = column_of(["first"] * len(mawp), units.TEXT)
    later = column_of(
        np.where(space.once(duties).for_fire[joined.device], "supplemental", "additional").tolist(), units.TEXT
    )
    as_first, as_later = (
        _limits(space, "relief.set_pressure", of_link, mawp=mawp, role=role, set_pressure=0 * mawp)
        for role in (first, later)
    )
    setting = of_link["set_pressure"] * (1 - TOLERANCE)
    is_open = rank.may_be_later & (setting > as_first) & (setting <= as_later)  # the verdict hangs on the gap
    limits = np.where(rank.is_later | is_open, as_later, as_first)
    chosen = lowest(joined.device, np.where(is_open, limits * (1 - TOLERANCE), limits), len(devices))
    _put_governing(space, devices, "mawp", mawp, chosen, joined.item, "mawp")
    role = np.where(is_open, np.array(None), np.where(rank.is_later, later, first))

    def item(row: int) -> str:
        return str(equipment.subjects[joined.item[chosen[row]]])

    def gap(row: int) -> str:
        if chosen[row] < 0:
            return f"Enter protects for {devices.subjects[row]} in devices."
        return f"Enter the type and set_pressure of each device that protects {item(row)}."

    space.put(devices, "role", np.append(role, np.array([None]))[chosen], lambda row: f"on {item(row)}", gap)
    text = "A further device whose only loads are fire cases is a supplemental one."
    space.assume(text, devices.subjects[(devices["role"] == "supplemental")])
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
    relieving = with_default(cases.fact("relieving_pressure"), highest, text)
    of_limit = gaps_in(cases, "type", "lowest_mawp", "fire")

    def provenance(row: int) -> Provenance:
        """It is optional where the equipment is listed, so ask for what its default needs."""
        origin, words = relieving.provenance(row)
        return origin, (of_limit(row) or words) if origin == "missing" and is_linked[row] else words

    cases.facts["relieving_pressure"] = replace(relieving, provenance=provenance)
    gaps = gaps_in(cases, "set_pressure"), gaps_in(cases, "set_pressure", "type", "lowest_mawp", "fire")
    overpressure = np.where(is_linked, highest - cases["set_pressure"], allowance * cases["set_pressure"])
    space.put(
        cases,
        "allowable_overpressure",
        overpressure,
        lambda row: f"{listed if is_linked[row] else unlisted}, less set pressure",
        lambda row: gaps[int(is_linked[row])](row),
    )
    return cases


def _accumulated(space: Workspace, cases: Frame) -> tuple[Mask, Column]:
    joined, devices, equipment = space.once(links), space.frame("devices"), space.frame("equipment")
    case, link = joined.of_cases(cases)
    duty, in_service = space.once(duties), (devices["spare"] != 1) & known(devices["type"])
    count = np.bincount(joined.item, (duty.shares & in_service)[joined.device], len(equipment))
    is_one_of_several = np.bincount(joined.device, count[joined.item] > 1, len(devices)) > 0
    space.use(devices, "spare", is_one_of_several)
    text = "A device with no load shares the duty of its item's other devices, which allows them more accumulation."
    space.assume(text, devices.subjects[is_one_of_several & in_service & duty.unloaded])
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
