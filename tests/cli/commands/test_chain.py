# SPDX-License-Identifier: LGPL-2.1-or-later
import json
import shutil
from pathlib import Path

import pytest

from tolerancewb.cli.main import main

EXAMPLES = Path(__file__).resolve().parents[3] / "examples"
GEAR, CENTRES = EXAMPLES / "gear_play.csv", EXAMPLES / "centre_distance.csv"


@pytest.fixture
def chain(capsys):
    def chain(file, line="", *words):
        status = main(["chain", str(file), *line.split(), *map(str, words), "--json"])
        return status, json.loads(capsys.readouterr().out)

    return chain


def test_axial_play_of_a_gear(chain):
    status, found = chain(GEAR, "--min 0.1 --max 0,35 --samples 2e4 --seed 7")
    assert (status, found["status"]) == (1, "fail")
    assert found["worst_case"] == {"minimum": 0.02, "maximum": 0.5}
    assert found["rss"] == pytest.approx({"minimum": 0.1424, "maximum": 0.3776}, abs=5e-5)
    assert found["exact"]["below"] + found["exact"]["above"] == pytest.approx(0.0109, abs=5e-5)
    assert (found["monte_carlo"]["samples"], found["monte_carlo"]["seed"]) == (20_000, 7)


@pytest.mark.parametrize(
    ("line", "status"),
    [
        ("", 0),
        ("--min -0.1 --max 0.5", 0),
        ("--min -1e-1 --max 0.02in", 0),
        ("--min=-.1 --max 0.49", 1),
        ("--min 0.1 --max 0.4 --method RSS", 0),
        ("--min 0.1 --max 0.35 --ppm 11000", 0),
        ("--min 0.1 --max 0.35 --ppm 1e4", 1),
    ],
)
def test_exit_status(chain, line, status):
    assert chain(GEAR, line)[0] == status


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("--min 1 --max 0", "above the required maximum"),
        ("--min nan", "not a number"),
        ("--max 1,250", "could mean"),
        ("--max 1 --unit in", "give --min and --max their unit"),
        ("--samples 1.5", "whole number"),
        ("--samples 0", "samples"),
        ("--samples 1e15", "number of samples"),
        ("--seed -1", "whole number"),
        ("--method best", "not a method"),
        ("--method rss --ppm 3", "cannot go with"),
        ("--unit furlong", "not a unit"),
        ("--encoding none", "not an encoding"),
        ("--sheet A", "no sheet"),
        ("--formula Gear", "does not use"),
    ],
)
def test_bad_options(chain, line, cause):
    status, found = chain(GEAR, line)
    assert status == 2
    assert cause in found["error"]


def test_a_missing_file(chain, tmp_path):
    status, found = chain(tmp_path / "none.csv")
    assert status == 2
    assert "none.csv" in found["error"]


def test_centre_distance(chain):
    _, found = chain(CENTRES)
    assert found["worst_case"] == pytest.approx({"minimum": 99.964, "maximum": 100.036}, abs=1e-6)
    assert found["monte_carlo"]["sigma"] == pytest.approx(0.0268 / 3, rel=0.02)


def test_a_given_formula_replaces_the_files(chain):
    assert chain(CENTRES, "--formula=-y+x")[1]["worst_case"] == {"minimum": 19.95, "maximum": 20.05}


def test_temperatures(chain, tmp_path):
    file = tmp_path / "bar.csv"
    file.write_text("name,size,direction,expansion\nBar,100 +0.1/0,+,10\n")
    status, found = chain(file, "--min 100 --temperature -30 --temperature 120")
    assert status == 1
    assert [state["nominal"] for state in found["temperatures"]] == [99.95, 100.1]


def test_a_report_is_written_but_never_over_the_input(chain, tmp_path):
    assert chain(GEAR, "--report", tmp_path / "r.html")[0] == 0
    assert "Circlip" in (tmp_path / "r.html").read_text(encoding="utf-8")
    file = shutil.copy(GEAR, tmp_path / "gear.html")
    assert chain(file, "--report", file)[0] == 2
    assert file.read_bytes() == GEAR.read_bytes()


def test_an_option_settles_a_sheet_and_what_is_unused_is_named(chain, tmp_path, capsys):
    path = tmp_path / "bush.csv"
    path.write_text(
        "Name,Nominal,Upper Tolerance,Lower Tolerance,Direction,Supplier\n"
        "Bore,40,0.025,0,+,Acme\nBush,40,0.042,0.026,-,Acme\nTotal,0\n"
    )
    status, found = chain(path)
    assert (status, "--unsigned-lower" in found["error"]) == (2, True)
    found = chain(path, "--unsigned-lower plus")[1]
    assert found["worst_case"] == {"minimum": -0.042, "maximum": -0.001}
    assert [each["text"] for each in found["unused"]] == ["Total", "Supplier"]
    for command in (["chain"], ["design", "--solve", "Bush", "--min", "0", "--max", "0.1"]):
        main([*command, str(path), "--unsigned-lower", "plus"])
        printed = capsys.readouterr().out
        assert all(text in printed for text in ("row 4 'Total'", "F 'Supplier'"))
