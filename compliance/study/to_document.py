"""A study as a YAML file."""

from collections.abc import Mapping
from typing import Any, BinaryIO

import yaml

from compliance.study.cells import cell_text
from compliance.study.model import FORMAT, Study


def write_study(study: Study, comment: str, stream: BinaryIO) -> None:
    def plain(cells: Mapping[str, Any]) -> dict[str, Any]:
        return {name: cell_text(cell) for name, cell in cells.items() if cell_text(cell)}

    written = study.written
    parameters = {"parameters": plain(written.parameters.cells)} if written.parameters.cells else {}
    # The record of a change is left out: its basis and authorisation were for another change than this.
    head = {"format": FORMAT, "study": plain(written.settings.cells) | parameters}
    text = f"# {comment}\n" + yaml.safe_dump({k: v for k, v in head.items() if v}, sort_keys=False, allow_unicode=True)
    for name, table in study.tables.items():
        if len(table):
            rows = {name: [plain(row.cells) for row in table.rows]}
            text += "\n" + yaml.safe_dump(
                rows, sort_keys=False, allow_unicode=True, default_flow_style=None, width=10_000
            )
    stream.write(text.encode())
