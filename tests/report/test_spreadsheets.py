# SPDX-License-Identifier: LGPL-2.1-or-later
"""XLSX and CSV reports, read by openpyxl, by the csv module and as chain files."""

import csv
from dataclasses import replace
from decimal import Decimal

import openpyxl
import pytest

import tolerancewb as tw
from tolerancewb.cli.main import main
from tolerancewb.engine.catalogue import languages
from tolerancewb.engine.chains.chain import Chain, Criterion, Method, at_temperatures
from tolerancewb.engine.chains.distributions import Distribution, DistributionType
from tolerancewb.engine.chains.evaluation import evaluate, judge
from tolerancewb.engine.chains.links import Link
from tolerancewb.engine.chains.sheets.reading import read_chain
from tolerancewb.engine.convention import Convention
from tolerancewb.engine.inspection_list import InspectionItem
from tolerancewb.engine.requirement import Requirement
from tolerancewb.engine.results import CheckResult
from tolerancewb.report.export import write_report

both = pytest.mark.parametrize("suffix", [".xlsx", ".csv"])
NAMES = ["=1+1", "+A", "@x", "-", "a;=2", "<b>&", "轴套", "Вал", "formula", "Gap", "# 1", "_x0041_"]


def mixed():
    processes = [
        Distribution(cpk=1.33, shift=-0.2),
        Distribution(DistributionType.TRUNCATED_NORMAL, 0.8, 0.1),
        Distribution(DistributionType.MEASURED, measurements_mm=(10.01, 10.125, 9.98)),
        *map(
            Distribution,
            (DistributionType.UNIFORM, DistributionType.RAYLEIGH, DistributionType.SKEWED_INTERNAL),
        ),
    ]
    sizes = ["40 +0.18/+0.02", "52h7", "10 +0.2/-0.1", "1.125 ±0.01", "3 0/-0.04", "25p6"]
    links = [
        Link(
            name,
            tw.limits(sizes[i % 6]),
            Decimal(("1", "-1", "-0.5", "2")[i % 4]),
            assumed=i == 1,
            distribution=processes[i % 6],
            fixed=i == 2,
            expansion=11.5 + i,
        )
        for i, name in enumerate(NAMES)
    ]
    criterion = Criterion(Method.MEAN_SHIFT, 63, 0.4)
    chain = Chain(tuple(links), "=Play [in]", Requirement.between(-0.125, 0.6), criterion)
    return at_temperatures(chain, [-20, 80])


def curved():
    links = Link("Arm", tw.limits("50 ±0.1")), Link("Tilt angle", tw.limits("30 ±0.5"))
    formula = "-Arm * cos([Tilt angle]) + hypot(Arm, 2^2)"
    return Chain(links, "Reach", Requirement.between(6, None), formula=formula)


def report(path, *chains, language="en"):
    result = CheckResult("Stage", tuple(map(judge, chains)))
    return write_report(result, path, convention=Convention(language=language))


@both
@pytest.mark.parametrize("make", [mixed, curved])
@pytest.mark.parametrize("language", languages())
def test_a_chain_reads_back_the_same(tmp_path, suffix, make, language):
    again = read_chain(report(tmp_path / f"r{suffix}", make(), language=language))
    assert judge(again).to_dict() == judge(make()).to_dict()


@both
@pytest.mark.parametrize("language", languages())
def test_a_whole_report_gives_its_stack_up_with_nothing_left_over(
    tmp_path, suffix, language, make_result
):
    result, convention = make_result(" [a]"), Convention(language=language)
    again = read_chain(write_report(result, tmp_path / f"r{suffix}", convention=convention))
    assert [link.name for link in again.links] == ["Housing [a]", "Bearing [a]", "Spacer [a]"]
    assert (again.name, again.requirement) == ("End play [a]", Requirement.between(0.1, 0.6))
    assert (again.unused, again.warnings) == ((), ())
    with pytest.raises(tw.ToleranceError, match="a report without a stack-up"):
        read_chain(report(tmp_path / f"r{suffix}", language=language))


def test_it_reads_back_after_a_save_that_drops_the_stored_values(tmp_path):
    path = report(tmp_path / "r.xlsx", mixed())
    openpyxl.load_workbook(path).save(path)
    assert judge(read_chain(path)).to_dict() == judge(mixed()).to_dict()


@both
def test_the_command_takes_the_files_requirement_unless_given_one(tmp_path, suffix, make_result):
    path = str(write_report(make_result(), tmp_path / f"r{suffix}"))
    assert main(["chain", path, "--samples", "100"]) == 1
    assert main(["chain", path, "--samples", "100", "--max", "0.82"]) == 0


@both
def test_several_chains_get_sheets_that_excel_accepts(tmp_path, suffix):
    names = ["summary", "'a/b:c'", "Long " * 9, "Long " * 9 + "too", "History", "?"]
    path = report(tmp_path / f"r{suffix}", *(replace(curved(), name=name) for name in names))
    titles = ["summary (2)", "a b c", "Long " * 6 + "L", "Long " * 5 + "Lo (2)", "History (2)"]
    read = [read_chain(path, sheet=title).name for title in [*titles, "Stack-up"]]
    assert read == [name.strip() for name in names]
    with pytest.raises(tw.ToleranceError, match=r"choose 'summary \(2\)' or"):
        read_chain(path)
    with pytest.raises(tw.ToleranceError, match="a report without a stack-up"):
        read_chain(report(path))


@both
def test_names_that_a_chain_file_refuses_are_numbered(tmp_path, suffix):
    links = tuple(Link(name, tw.limits("5 ±0.1")) for name in ("A\x01\n", "A", "Total (a)"))
    again = read_chain(report(tmp_path / f"r{suffix}", Chain(links)))
    assert [link.name for link in again.links] == ["A", "A #2", "#2 Total (a)"]


def test_formulas_have_their_values_and_labels_are_text(tmp_path, make_result):
    item = InspectionItem("1", "Bore", "=1+1", "hole").as_size(tw.limits("52H7"), "⌀")
    result = replace(make_result("\x07=1+1"), inspection=(item,))
    path = write_report(result, tmp_path / "r.xlsx")
    live, stored = (openpyxl.load_workbook(path, data_only=flag) for flag in (False, True))
    assert live.sheetnames == ["Summary", "Fits", "End play =1+1", "Assumptions", "Inspection"]
    assert (stored["Summary"]["B2"].value, stored["Summary"]["A4"].value) == ("FAIL", "What failed")
    assert [cell.value for cell in stored["Fits"][5][10:12]] == [0.01, 0.059]
    assert live["Fits"]["K5"].data_type == "f"
    rows = {row[0]: row[1:4] for row in stored["End play =1+1"].values}
    assert rows["Worst case"] == ("FAIL", 0.2, 0.82)
    row = live["Inspection"][6]
    assert [cell.value for cell in row[:6]] == ["1", "=1+1", "hole", "⌀52 H7", 52, 52.03]
    assert (row[1].data_type, row[8].data_type) == ("s", "f")


def test_a_reading_is_judged_against_a_minimum_alone(tmp_path):
    item = InspectionItem("1", "Depth", "Lid", "distance", "12 min", minimum=Decimal(12))
    path = write_report(CheckResult("Lid", inspection=(item,)), tmp_path / "r.xlsx")
    row = openpyxl.load_workbook(path)["Inspection"][6]
    assert (row[4].value, row[5].value) == (12, None)
    assert 'IF(ROUND(H6-E6,9)>=0,"PASS","FAIL")' in row[8].value


def test_csv_has_a_byte_order_mark_and_runs_no_label(tmp_path):
    path = write_report(CheckResult("@x", (evaluate(mixed(), 100),)), tmp_path / "r.csv")
    assert path.read_bytes().startswith(b"\xef\xbb\xbf")
    with path.open(encoding="utf-8-sig", newline="") as file:
        cells = [piece for row in csv.reader(file) for cell in row for piece in cell.split(";")]
    assert "'=1+1" in cells
    for cell in cells:
        if cell.startswith(("=", "+", "-", "@")):
            float(cell)


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ("Required minimum,0.1", "add its unit"),
        ("Required minimum (mm),0,1", "must be one cell"),
        ("Required maximum,wide", "is not a length"),
        ("Judged by,luck", "row 1, column B: 'luck' is not a method"),
        ("Mean drift,0.1\nMean drift,0.2", "is in row 1 too"),
    ],
)
def test_a_doubtful_setting_is_refused(tmp_path, row, message):
    (tmp_path / "c.csv").write_text(f"{row}\nname,size,direction\nA,1 ±0.01 in,+\n", "utf-8")
    with pytest.raises(tw.ToleranceError, match=message):
        read_chain(tmp_path / "c.csv")
