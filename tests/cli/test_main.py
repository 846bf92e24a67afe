# SPDX-License-Identifier: LGPL-2.1-or-later
import io
import json
import re
import sys
from pathlib import Path

import pytest

from tolerancewb.cli import text
from tolerancewb.cli.command import whole
from tolerancewb.cli.main import main

LIMIT_KEYS = ("nominal", "upper", "lower", "maximum", "minimum", "tolerance")


def answer(capsys, line):
    return main([*line.split(), "--json"]), json.loads(capsys.readouterr().out)


@pytest.mark.parametrize(
    ("line", "values"),
    [
        ("limits 52H7", (52, 0.03, 0, 52.03, 52, 0.03)),
        ("limits Ø52 H7", (52, 0.03, 0, 52.03, 52, 0.03)),
        ("limits 40 -0.1/-0.2", (40, -0.1, -0.2, 39.9, 39.8, 0.1)),
        ("limits 40 --round-js -0,1 -0,2", (40, -0.1, -0.2, 39.9, 39.8, 0.1)),
        ("--json limits 25js7", (25, 0.0105, -0.0105, 25.0105, 24.9895, 0.021)),
        ("limits --round-js 25js7", (25, 0.01, -0.01, 25.01, 24.99, 0.02)),
    ],
)
def test_limits(capsys, line, values):
    status, data = answer(capsys, line)
    assert (status, tuple(data[key] for key in LIMIT_KEYS)) == (0, values)


@pytest.mark.parametrize(
    ("line", "values"),
    [
        ("fit 52 H7 / g6", ("clearance", 0.01, 0.059)),
        ("fit 52 H7 -g6", ("clearance", 0.01, 0.059)),
        ("fit 25H8/js7 --round-js", ("transition", -0.01, 0.043)),
    ],
)
def test_fit(capsys, line, values):
    status, data = answer(capsys, line)
    assert (status, (data["kind"], data["min_clearance"], data["max_clearance"])) == (0, values)
    assert set(LIMIT_KEYS) <= data["hole"].keys() & data["shaft"].keys()


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("", "command is needed"),
        ("limit 52H7", "not a command"),
        ("limits", "required: designation"),
        ("limits 52H7 --round", "unrecognized"),
        ("limits 52H77", "77"),
        ("fit 52h7/g6", "H7"),
        ("scan a.step --freecad /no/such/place", "no FreeCAD"),
        ("check a.FCStd --report a.FCStd", "ends in"),
    ],
)
def test_bad_input_has_status_2_and_names_its_cause(capsys, line, cause):
    status, data = answer(capsys, line)
    assert status == 2
    assert cause in data["error"]
    assert main(line.split()) == 2
    printed = capsys.readouterr()
    assert not printed.out
    assert cause in printed.err


def test_version_and_help(capsys):
    assert re.fullmatch(r"\d+\.\d+\.\d+", answer(capsys, "--version")[1]["version"])
    assert "Give the limits of a size" in answer(capsys, "--help")[1]["help"]
    assert "--report FILE" in answer(capsys, "check -h")[1]["help"]


def test_terminal_without_unicode(monkeypatch):
    stream = io.TextIOWrapper(io.BytesIO(), encoding="ascii")
    monkeypatch.setattr(sys, "stdout", stream)
    assert main(["limits", "40", "±0.1"]) == 0
    text.show(["⌀5 轴\x1b[2J"], stream)
    printed = stream.buffer.getvalue().decode()
    assert all(s in printed for s in ("40 +/-0.1", "39.9 to 40.1", "dia 5 \\u8f74 [2J"))


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="no device that is always full")
@pytest.mark.parametrize("line", ["limits 52H7 --json", "fit 52H7/g6", "limits x --json", "--help"])
def test_output_onto_a_full_disk_has_status_2(monkeypatch, capsys, line):
    with Path("/dev/full").open("w") as full:
        monkeypatch.setattr(sys, "stdout", full)
        assert main(line.split()) == 2
    assert "Cannot write the output: No space left" in capsys.readouterr().err


def test_numbers_that_look_like_inches_are_answered_with_a_warning(capsys):
    assert "look like inches" in answer(capsys, "limits .750 +.002/-.000")[1]["warnings"][0]
    assert main(["limits", ".750", "+.002/-.000"]) == 0
    assert "look like inches" in capsys.readouterr().out


def test_a_count_may_exceed_the_longest_length():
    assert [whole(text) for text in ("2e9", "1.5E+9", "10000000000")] == [2e9, 1.5e9, 1e10]
