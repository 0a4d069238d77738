"""However a study or a rule pack is spoilt, the end is a result or a refusal that says where and how to mend it."""

import copy
import datetime
import io
import json
import os
import random
import zipfile

import pytest
import yaml

import compliance
from compliance.starter import write_starter
from tests.study.sheets import sheets_of, write_folder, write_workbook
from tests.support import EXAMPLES, case

ROUNDS = int(os.environ.get("MANGLED_ROUNDS", "25"))
TEXTS = [
    *(
        "",
        " ",
        "-",
        "N/A",
        "#REF!",
        "=1+1",
        "yes",
        "nan",
        "1,250",
        "1.250,5",
        "1/0",
        "1-1/2",
        "²",
        "٣",
        "\u202e",
        "a\nb",
    ),
    *("0 psig", "-14 psig", "1e14 psig", "1e-20 in", "0 lb/h", "1e12 kg/s", "1 K", "5 %", "1e999", "9" * 5000),
    *("03/04/2025", "0000-00-00", "9999-12-31", "1 ² 2025", "tag", "flare", "x.csv", "{x}", "a >", "min()", "1 ** 999"),
]
CELLS = [*TEXTS, None, 0, -1, 1, 0.5, 1e300, True, datetime.date(2025, 3, 4)]
VALUES = [*CELLS, [], {}, [[1]], ["a", None], {"file": "."}, {"a": {"b": 1}}]


@pytest.fixture(scope="module")
def studies(tmp_path_factory):
    """The starter has a row or two of every system, and so is quick to audit."""
    path = tmp_path_factory.mktemp("starter") / "study.yaml"
    write_starter(path, [], "us")
    return [yaml.safe_load(path.read_text(encoding="utf-8")), case("flare/header")]


def spoil_tree(tree, chance, values=VALUES):
    tree, slots = copy.deepcopy(tree), []

    def gather(node):
        for key in node if isinstance(node, dict) else range(len(node)) if isinstance(node, list) else ():
            slots.append((node, key))
            gather(node[key])

    gather(tree)
    if values is CELLS:
        slots = [(node, key) for node, key in slots if not isinstance(node[key], list)]
    (node, key), (other, other_key) = chance.sample(slots, 2)
    how = chance.random()
    if how < 0.15:
        del node[key]
    else:
        node[key] = copy.deepcopy(other[other_key] if how < 0.4 else chance.choice(values))
    return tree


def spoil_bytes(content, chance):
    at = chance.randrange(len(content))
    piece = chance.choice([b"", b"\0", b"\xff", b"\n", b"\t", *(bytes([each]) for each in b'",;:[{*&<>9')])
    return content[:at] + piece + content[at + chance.choice([0, 1, 20, len(content)]) :]


def spoil_archive(content, chance):
    made = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(content)) as old, zipfile.ZipFile(made, "w") as new:
        chosen = chance.choice(old.namelist())
        for name in old.namelist():
            new.writestr(name, spoil_bytes(old.read(name), chance) if name == chosen else old.read(name))
    return made.getvalue()


def write_spoilt(path, content, chance):
    """Two times in three a value is spoilt, and otherwise the bytes."""
    by_value = chance.random() < 0.67
    if path.suffix in (".yaml", ".json"):
        tree = spoil_tree(content, chance) if by_value else content
        text = json.dumps(tree, default=str, indent=1) if path.suffix == ".json" else yaml.safe_dump(tree)
        path.write_text(text, encoding="utf-8")
    else:
        sheets = spoil_tree(sheets_of(content), chance, CELLS) if by_value else sheets_of(content)
        (write_workbook if path.suffix else write_folder)(path, sheets)
    if not by_value:
        file = path if path.suffix else chance.choice(sorted(path.iterdir()))
        spoil = spoil_archive if path.suffix == ".xlsx" and chance.random() < 0.8 else spoil_bytes
        file.write_bytes(spoil(file.read_bytes(), chance))
    return path


def ending(study, rules, folder):
    try:
        compliance.write_json(compliance.audit(study, rules=rules), folder / "result.json")
    except compliance.InputError as error:
        assert error.problems
        assert all(each.place.file and each.what and each.mend for each in error.problems), error
        return "refusal"
    return "result"


@pytest.mark.parametrize("suffix", [".yaml", ".json", "", ".xlsx"])
def test_a_mangled_study(studies, tmp_path, suffix):
    chance = random.Random(f"study{suffix}")
    paths = (write_spoilt(tmp_path / f"s{n}{suffix}", studies[n % 2], chance) for n in range(ROUNDS))
    assert {ending(path, [], tmp_path) for path in paths} == {"result", "refusal"}


def test_a_mangled_rule_pack(tmp_path):
    chance, study = random.Random("packs"), compliance.load_study(EXAMPLES / "gas-plant.yaml")
    packs = [yaml.safe_load(path.read_text(encoding="utf-8")) for path in sorted(EXAMPLES.glob("packs/*.yaml"))]
    paths = (write_spoilt(tmp_path / f"p{n}.yaml", packs[n % len(packs)], chance) for n in range(ROUNDS))
    assert "refusal" in {ending(study, [path], tmp_path) for path in paths}
