"""Headings and sheet names as people write them: "Set pressure (psig)", "length [ft]", "Boiler equipment"."""

import re
import unicodedata
from collections.abc import Collection, Mapping

from compliance import units
from compliance.facts import Field
from compliance.problems import nearest

_ALSO = {"notes": "note", "authorization": "authorisation"}
_NO_UNIT = ("", "1", "dimensionless", "none")


def name_of(written: str) -> str:
    """
    >>> name_of(" Set  Pressure: "), name_of("setPressure")
    ('set_pressure', 'setpressure')
    """
    visible = re.sub(r"[\u00ad\u200b-\u200f\ufeff]", "", unicodedata.normalize("NFKC", written[:200]))
    name = re.sub(r"[\W_]+", "_", visible.casefold()).strip("_")
    return _ALSO.get(name, name)


def known_as(written: str, names: Collection[str]) -> str | None:
    if written.startswith("#"):
        return None
    name = name_of(written)
    return name if name in names else next((each for each in names if each.replace("_", "") == name), None)


def is_unit_of(field: Field, unit: str) -> bool:
    key, kind = units.normalised(unit), field.kind
    is_level = kind.unit == units.PRESSURE.unit and (key in units.BARE_PRESSURES or key in units.ABSOLUTE_PRESSURES)
    return key in kind.factors or is_level or ("" in kind.factors and key in _NO_UNIT)


def split_unit(heading: str) -> tuple[str, str]:
    """
    >>> split_unit("Pressure (bar(g))"), split_unit("length [ft]"), split_unit("Flow, lb/h"), split_unit("tag")
    (('Pressure', 'bar(g)'), ('length', 'ft'), ('Flow', 'lb/h'), ('tag', ''))
    """
    found = re.fullmatch(r"([^(\[,]+?)\s*(?:[(\[](.*)[)\]]\W*|,(.*))", heading[:200], re.DOTALL)
    return (found[1], (found[2] or found[3] or "").strip()) if found else (heading, "")


def read_heading(heading: str, fields: Mapping[str, Field]) -> tuple[str, str] | None:
    """The column that it names, and its unit."""
    if name := known_as(heading, fields):
        return name, "%" * ("%" in heading)
    words, unit = split_unit(heading)
    if name := known_as(words, fields):
        return name, unit
    for gap in reversed(list(re.finditer(r"[\s_/]+", heading[:200]))):
        name, unit = known_as(heading[: gap.start()], fields), heading[gap.end() :]
        if name and units.normalised(unit) and is_unit_of(fields[name], unit):
            return name, unit
    return None


def likely_meant(written: str, absent: Collection[str]) -> str | None:
    """The absent name that this one misspells, shortens or contains, whose data would be lost if it were ignored."""
    if written.startswith("#") or not (name := name_of(split_unit(written)[0])):
        return None
    alike = (
        each
        for each in absent
        if sorted(each) == sorted(name)
        or (len(name) > 3 and each.startswith(name))
        or (len(each) > 2 and each != "note" and f"_{each}_" in f"_{name}_")
    )
    return nearest(name, absent, 0.78) or next(alike, None)
