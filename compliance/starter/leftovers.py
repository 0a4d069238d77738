"""Example rows that a study still holds. They pass, so nothing else would draw the eye to them."""

import math
from collections.abc import Iterator, Mapping

from compliance.problems import listed
from compliance.quantities import Site
from compliance.starter.content import examples
from compliance.study.model import Study, Table


def example_warnings(study: Study) -> Iterator[str]:
    found = dict.fromkeys(
        f"{table.label(row)} in {name}"
        for system in examples().values()
        for name, rows in system.items()
        if (table := study.tables.get(name))
        for example in rows or ()
        for row in _copies(table, example)
    )
    if found:
        yield f"Warning: These are still the starter's invented examples: {listed(found)}. Replace or delete them."


def _copies(table: Table, example: Mapping[str, str]) -> Iterator[int]:
    """The rows with its name and all its numbers, to the digits that a starter keeps."""
    fields, key = table.spec.fields, table.spec.identity[0]
    numbers = {name: text for name, text in example.items() if fields[name].kind.form == "number"}
    for row, tag in enumerate(table[key]):
        if (
            numbers
            and tag == example[key]
            and all(
                math.isclose(table[name][row], float(fields[name].parse(text, Site())), rel_tol=1e-4)
                for name, text in numbers.items()
            )
        ):
            yield row
