"""A study as the rows of its sheets, and those as CSV files or a workbook."""

import csv
import datetime
import re

import xlsxwriter

_NUMBER = r"-?\d+(?:\.\d+)?(?:e-?\d+)?"


def sheets_of(study):
    """As an engineer would lay it out: where a column has one unit, that goes in the heading."""
    settings = dict(study.get("study") or {})
    settings |= settings.pop("parameters", None) or {}
    lists = {"study": settings, "change": study.get("change")}
    sheets = {name: [[key, _cell(value)] for key, value in each.items()] for name, each in lists.items() if each}
    for name, rows in study.items():
        if name not in ("format", *lists) and rows:
            keys = dict.fromkeys(key for row in rows for key in row)
            columns = [_column(key, [_cell(row.get(key)) for row in rows]) for key in keys]
            sheets[name] = [list(row) for row in zip(*columns, strict=True)]
    return sheets


def _cell(value):
    return ", ".join(map(str, value)) if isinstance(value, list) else value


def _column(key, cells):
    heading = key.replace("_", " ").capitalize()
    parts = [re.fullmatch(rf"({_NUMBER}) ([a-zA-Z]\S*)", str(cell)) for cell in cells if cell is not None]
    is_name = key in ("tag", "from", "to", "node", "note", "orifice", "spring", "model", "fittings", "scenario")
    if is_name or not all(parts) or len({part[2] for part in parts}) != 1:
        return [heading, *cells]
    return [f"{heading} ({parts[0][2]})", *(cell and float(cell.split()[0]) for cell in cells)]


def write_folder(folder, sheets, delimiter=",", encoding="utf-8"):
    folder.mkdir()
    for name, rows in sheets.items():
        with (folder / f"{name}.csv").open("w", newline="", encoding=encoding) as stream:
            csv.writer(stream, delimiter=delimiter).writerows(rows)
    return folder


def write_workbook(path, sheets, merged=()):
    """A pair is a formula with its saved result. `merged` holds ranges of the last sheet."""
    with xlsxwriter.Workbook(path, {"in_memory": True}) as book:
        day = book.add_format({"num_format": "dd/mm/yyyy"})
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            for cells in merged if name == list(sheets)[-1] else ():
                sheet.merge_range(cells, "")
            for index, row in enumerate(rows):
                for column, cell in enumerate(row):
                    if isinstance(cell, tuple):
                        sheet.write_formula(index, column, cell[0], None, cell[1])
                    elif isinstance(cell, str):
                        sheet.write_string(index, column, cell)
                    else:
                        sheet.write(index, column, cell, day if isinstance(cell, datetime.date) else None)
    return path
