# SPDX-License-Identifier: LGPL-2.1-or-later
"""Limits in a sheet's own words, and the layouts with two size columns or a quantity.

The gap of LINKS is 0.5 ±0.15 by worst case, and 0.5 ±0.112 by RSS.
"""

from functools import partial

import pytest

from tolerancewb import ToleranceError
from tolerancewb.cli.main import main
from tolerancewb.engine.chains.analysis import analyse

HEAD = "name,nominal,±,direction\n"
LINKS = HEAD + "Pocket,50,0.1,+\nBlock,49.5,0.05,-\n"
TOTAL = LINKS + "Total,0.5,0.15\n"
GERMAN = "Pos.;Benennung;Nennmaß;oberes Abmaß;unteres Abmaß;Richtung\n1;Gehäuse;50;+0,1;0;+\n"
CHINESE = "序号,名称,基本尺寸,上偏差,下偏差,增减环\n"
RINGS = "A1,箱体,43,0.18,0.02,增环\nA2,齿轮,43,0,-0.13,减环\n"
COLUMNS = "Description,+ Dim,- Dim,Tol (±)\nCase,2.000,,.005\nPCB,,.062,.006\nPost,,1.920,.003\n"
COUNTED = "Part,Min,Max,Sign,Qty\nHousing,30.0,30.2,+,1\nGear,25.8,25.9,-,\n"


def beside(top, first, second=""):
    return f"{HEAD[:-1]},,{top},\nPocket,50,0.1,+,,{first}\nBlock,49.5,0.05,-,,{second}\n"


@pytest.fixture
def read(read):
    return partial(read, strict_limits=True)


def worst(chain):
    return tuple(analyse(chain.links).worst_case.to_dict().values())


@pytest.mark.parametrize(
    ("content", "low", "high"),
    [
        (TOTAL + "Min gap required,0.40\nMax gap allowed,0.80", 0.4, 0.8),
        (LINKS + "Min gap required,0.40", 0.4, None),
        (LINKS + "Required clearance (max),600,µm", None, 0.6),
        (LINKS + "Gap must be at least 0.4 mm", 0.4, None),
        (LINKS + "# Gap shall not exceed 0.02 in", None, 0.508),
        (TOTAL + "Min gap required,4.0E-01", 0.4, None),
        (",0.4,Min gap required\n" + LINKS, 0.4, None),
        (TOTAL + "Gap,≥,0.4", 0.4, None),
        (TOTAL + "Required,0.4 min", 0.4, None),
        (TOTAL + "Requirement\nMin,0.4\nMax,0.6", 0.4, 0.6),
        ("Requirement,Min,0.4,Max,0.6\n" + LINKS, 0.4, 0.6),
        ("Required end float: 0.4 to 0.6\n" + LINKS, 0.4, 0.6),
        ("Required gap,-0.1-0.6\n" + LINKS, -0.1, 0.6),
        ("Target gap = 0.5 ±0.1\n" + LINKS, 0.4, 0.6),
        ("Target,0.5 +0.2/-0.1\n" + LINKS, 0.4, 0.7),
        ("Mindestspiel gefordert,0.4\n" + LINKS, 0.4, None),
        ("间隙要求:0.4~0.6\n" + LINKS, 0.4, 0.6),
        ("间隙不小于0.4\n" + LINKS, 0.4, None),
        (beside("Requirement", "Min,0.4", "Max,0.6"), 0.4, 0.6),
        (beside("Required min,Required max", "0.4,0.6"), 0.4, 0.6),
        (beside("", "LSL,0.4", "USL,0.6"), 0.4, 0.6),
        (beside("Notes", "gap ≤ 0.6"), None, 0.6),
        (GERMAN + "2;Welle;49,8;0;-0,1;-\n;Schließmaß soll;0,2;+0,1;-0,1;", 0.1, 0.3),
        (GERMAN + "2;Welle;49,8;0;-0,1;-\n;Schließmaß soll;0,1 bis 0,3", 0.1, 0.3),
        (CHINESE + RINGS + "A0,间隙,0,0.35,0.10,封闭环", 0.1, 0.35),
        (CHINESE + RINGS + "A0,封闭环,0,0.35,0.10,", 0.1, 0.35),
        (CHINESE + "A0,封闭环,0,0.35,0.10,\n" + RINGS, 0.1, 0.35),
    ],
)
def test_a_clear_requirement_is_read(read, content, low, high):
    chain = read(content)
    assert chain.requirement.to_dict() == {"minimum": low, "maximum": high}
    assert len(chain.links) == 2
    assert not any("--min" in warning for warning in chain.warnings)


@pytest.mark.parametrize(
    ("content", "place"),
    [
        (TOTAL + "Min gap,0.4", "row 5, column A"),
        (TOTAL + "Max gap,0.6", "row 5, column A"),
        (TOTAL + "Target,0.4", "row 5, column A"),
        (TOTAL + "Spec,0.4,0.6,,agreed", "row 5, column A"),
        (TOTAL + "Limit,0.4", "row 5, column A"),
        (TOTAL + "Max interference allowed,0.1", "row 5, column A"),
        (TOTAL + "Gap > 0.35", "row 5, column A"),
        (TOTAL + "Required min gap,0.4\nGap ≥ 0.3", "row 6, column A"),
        (TOTAL + "Required min gap,0.4\nGap ≤ 0.3", "row 6, column A"),
        ("Lid study (seal needs 0.4 mm)\n" + LINKS, "row 1, column A"),
        ("0.4,Min gap required\n" + LINKS, "row 1, column B"),
        ("0.4 ≤ gap\n" + LINKS, "row 1, column A"),
        ("Gap must not be > 0.6\n" + LINKS, "row 1, column A"),
        (beside("", "Min,0.4"), "row 2, column F"),
        (beside("Min,0.4", ""), "row 1, column F"),
        (beside("Notes", "required min 0.4"), "row 2, column F"),
    ],
)
def test_an_unclear_requirement_is_refused_unless_limits_are_given(read, content, place):
    with pytest.raises(ToleranceError, match=f"{place}: .* --min and --max"):
        read(content)
    assert any(each.startswith(place) for each in read(content, strict_limits=False).warnings)


@pytest.mark.parametrize(
    "content",
    [
        TOTAL + "Min gap,0.35\nMax gap,0.65",
        TOTAL + "Worst case,0.35,0.65\nRSS min,0.388\nRSS max,0.612",
        LINKS + "Closing link,0.5,0.15",
        beside("Results", "Min,0.39", "Max,0.61"),
        beside("Notes,Part no.", "Limit switch,6204", "per spec 1234,6205"),
        beside("Max material", "50.1", "49.55"),
        "Target Cpk,1.33\nMax temperature,80\n" + LINKS,
    ],
)
def test_results_and_other_numbers_are_no_requirement(read, content):
    chain = read(content)
    assert not chain.requirement
    assert not any("--min" in warning for warning in chain.warnings)


@pytest.mark.parametrize("row", ["Min gap,0.388", "Min gap,0.2", "Gap,0.5,0.1"])
def test_a_row_that_may_be_either_is_warned_of(read, row):
    chain = read(TOTAL + row)
    assert not chain.requirement
    assert "may state a required limit" in chain.warnings[0]


def test_a_link_that_is_named_like_a_requirement_is_warned_of(read):
    chain = read(LINKS + "Required gap,0.4,0,-")
    assert worst(chain) == pytest.approx((-0.05, 0.25))
    assert "'Required gap' may state a required limit" in chain.warnings[0]


def test_cells_that_gave_a_limit_are_not_named_as_unused(read):
    chain = read(beside("Requirement", "Min,0.4", "Max,0.6") + "Gap ≥ 0.4,,,,agreed")
    assert sorted(each.text for each in chain.unused) == ["Requirement", "agreed"]


@pytest.mark.parametrize(
    ("row", "options", "status"),
    [
        ("Min gap required,0.4", [], 1),
        ("Target,0.4", [], 2),
        ("Target,0.4", ["--min", "0.4"], 1),
        ("Target,0.4", ["--max", "0.7"], 0),
    ],
)
def test_the_exit_status(tmp_path, row, options, status):
    path = tmp_path / "chain.csv"
    path.write_text(TOTAL + row, encoding="utf-8")
    assert main(["chain", str(path), *options]) == status


def test_sizes_in_a_plus_and_a_minus_column(read):
    chain = read(f"All dimensions in inches\n{COLUMNS}Totals,2.000,1.982,.014\nLSL,.005")
    assert worst(chain) == pytest.approx((0.004 * 25.4, 0.032 * 25.4))
    assert float(chain.requirement.minimum_mm) == 0.127
    chain = read("Name,Dim (+),Dim (-),upper,lower\nA,20,0,0.1,0\nB,-,19,0,-0.2")
    assert worst(chain) == pytest.approx((1, 1.3))


def test_a_quantity_gives_independent_links(read):
    chain = read(COUNTED + "Washer,1.9,2.1,-,2")
    assert [link.name for link in chain.links[2:]] == ["Washer (1)", "Washer (2)"]
    assert worst(chain) == pytest.approx((-0.1, 0.6))
    half = (0.1**2 + 0.05**2 + 2 * 0.1**2) ** 0.5
    rss = tuple(analyse(chain.links).rss.to_dict().values())
    assert rss == pytest.approx((0.25 - half, 0.25 + half), abs=1e-4)


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (COLUMNS + "Shim,1,2,.001", "row 5, .* no clear direction"),
        (COLUMNS + "Shim,,-1,.001", "row 5, column C: .* no clear direction"),
        (COLUMNS + "Min gap,.004,,0", "may be a result or a link"),
        (COLUMNS + "Totals,2,1.982\nShim,,1,.001", "follows the total"),
        (COUNTED + "Washer,1.9,2.1,-2,2", "row 4, column E: .* its own row"),
        (COUNTED + "Washer,1.9,2.1,-,1.5", "its own row"),
        (COUNTED + "Washer,1.9,2.1,-,0", "its own row"),
        (COUNTED + "Washer,1.9,2.1,-,999", "at most 1000 links"),
    ],
)
def test_unclear_columns_and_quantities_are_refused(read, content, cause):
    with pytest.raises(ToleranceError, match=cause):
        read(content)
