"""Numbers and dates as they are written around the world."""

import csv
import datetime
import io

import pytest

from compliance import load_study
from tests.study.sheets import write_workbook


def table(rows, delimiter):
    stream = io.StringIO()
    csv.writer(stream, delimiter=delimiter).writerows(rows)
    return stream.getvalue()


@pytest.fixture
def numbers(folder):
    def read(cells, delimiter=",", setting=""):
        rows = [["tag", "cg"], *([f"S{n}", cell] for n, cell in enumerate(cells.split("|")))]
        return list(folder(stations=table(rows, delimiter), study=f"decimal,{setting}")["stations"]["cg"])

    return read


@pytest.mark.parametrize(
    ("cells", "delimiter", "setting", "expected"),
    [
        ("1.250|3", ",", "", [1.25, 3]),
        ("1,250|0.9", ",", "", [1250, 0.9]),
        ("1,250|0,9", ";", "", [1.25, 0.9]),
        ("1.250|0,9|12,5", ";", "", [1250, 0.9, 12.5]),
        ("1,250|0,9|12,5", ",", "", [1.25, 0.9, 12.5]),
        ("1.250|0.9", ";", "", [1.25, 0.9]),
        ("1,250,000|1,250.5", "\t", "", [1_250_000, 1250.5]),
        ("1.250.000|1.250,5", "\t", "", [1_250_000, 1250.5]),
        ("1 250,5|1\u00a0250|1\u202f250|1'250", ";", "", [1250.5, 1250, 1250, 1250]),
        ("1,5E+03|2,5e-1", ";", "", [1500, 0.25]),
        ("1,250|1.250", ",", "point", [1250, 1.25]),
        ("1,250|1.250", ",", "Comma", [1.25, 1250]),
    ],
)
def test_a_number_is_read_where_something_settles_it(numbers, cells, delimiter, setting, expected):
    assert numbers(cells, delimiter, setting) == expected


@pytest.mark.parametrize(
    ("cells", "delimiter"),
    [
        ("1,250|3", ","),
        ("1,250|3", ";"),
        ("1.250|3", ";"),
        ("60.000|3", "\t"),
        ("1.250|2.500|0,9", ","),
        ("1.250|2.500|0,9", ";"),
        ("60,000|120,000|70,00", ","),
        ("1,250|0.9", ";"),
        ("1.250|0.9|0,8|0,7", ","),
    ],
)
def test_an_ambiguous_number_is_refused_and_one_slip_settles_nothing(numbers, refused, cells, delimiter):
    text = refused(numbers, cells, delimiter)
    assert "stations.csv, line 2, cell B2" in text
    assert "`decimal: point` or `decimal: comma`" in text


@pytest.mark.parametrize(("cells", "setting"), [("60,000|70,00", "point"), ("8.625|0.25", "comma")])
def test_a_number_that_contradicts_the_setting_is_refused(numbers, refused, cells, setting):
    assert f'cell B3: stations, cg: "{cells.split("|")[1]}" does not fit' in refused(numbers, cells, ",", setting)


def test_a_stray_comma_among_points_is_read_with_a_warning(folder):
    study = folder(stations='tag,cg\nA,2.5\nB,"3,5"')
    assert list(study["stations"]["cg"]) == [2.5, 3.5]
    assert '"2.5" and "3,5"' in study.written.warnings[0]


def test_files_of_one_delimiter_settle_each_other_and_say_so(folder):
    study = folder(stations="tag;cg\nA;1.250", regulators="station;cg;c1\nA;2,5;30,5")
    assert study["stations"]["cg"][0] == 1250
    assert "stations was read with `decimal: comma`" in study.written.warnings[0]


def test_a_number_cell_is_what_it_is_under_any_setting(tmp_path):
    sheets = {"study": [["decimal", "comma"]], "stations": [["tag", "cg"], ["A", 1.125], ["B", "1.125"], ["C", " 2,5"]]}
    assert list(load_study(write_workbook(tmp_path / "s.xlsx", sheets))["stations"]["cg"]) == [1.125, 1125, 2.5]


def test_a_point_in_yaml_is_always_a_point(tmp_path):
    (tmp_path / "s.yaml").write_text("study: {decimal: comma}\nstations: [{tag: A, cg: 1.125}, {tag: B, cg: '1,125'}]")
    assert list(load_study(tmp_path / "s.yaml")["stations"]["cg"]) == [1.125, 1.125]


@pytest.fixture
def first_date(folder):
    def read(cells, setting=""):
        rows = table([["station", "date"], *(["A", cell] for cell in cells.split("|"))], ",")
        study = folder(stations="tag\nA", inspections=rows, study=f"dates,{setting}")
        return datetime.date.fromordinal(int(study["inspections"]["date"][0]))

    return read


@pytest.mark.parametrize(
    ("cells", "setting"),
    [
        *((text, "") for text in ("2025-04-03", "2025/4/3", "20250403", "3-Apr-25", "3 April 2025", "Apr 3rd, 2025")),
        ("Thursday, April 3, 2025", ""),
        ("2025-04-03T14:30:00Z", ""),
        ("03/04/2025|23/04/2025", ""),
        ("4/3/2025 12:00 AM|4/23/2025", ""),
        ("03.04.25", "day first"),
        ("03-04-25", "day-first"),
        ("04/03/2025", "month-first"),
    ],
)
def test_ways_to_write_a_date(first_date, cells, setting):
    assert first_date(cells, setting) == datetime.date(2025, 4, 3)


@pytest.mark.parametrize("cells", ["03/04/2025", "03/04/2025|23/04/2025|04/23/2025", "26-06-30"])
def test_an_ambiguous_date_is_refused(first_date, refused, cells):
    text = refused(first_date, cells)
    assert "inspections.csv, line 2, cell B2" in text
    assert "`dates: day-first` or `dates: month-first`" in text


def test_a_date_that_contradicts_the_setting_is_refused(first_date, refused):
    assert "cell B3" in refused(first_date, "04/03/2025|04/23/2025", "day-first")
