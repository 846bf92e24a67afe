# SPDX-License-Identifier: LGPL-2.1-or-later
import datetime
import math
import re
import sys
import zipfile
from decimal import Decimal

import pytest

from tolerancewb import ToleranceError
from tolerancewb.engine.chains.distributions import Distribution, DistributionType
from tolerancewb.engine.chains.sheets.reading import MAX_FILE_BYTES, read_chain
from tolerancewb.engine.sizes.classes import Side

HEAD = "name,nominal,upper,lower,direction\n"
BODY = "A,40,0.1,-0.1,+\nB,25.5,0,-0.2,-\n"
CLEAN = [("A", "40 ±0.1", 1), ("B", "25.5 0/-0.2", -1)]


@pytest.fixture
def book(tmp_path):
    openpyxl = pytest.importorskip("openpyxl")

    def book(formats=(), **sheets):
        workbook = openpyxl.Workbook()
        for title, rows in sheets.items():
            sheet = workbook.create_sheet(title)
            for row in rows:
                sheet.append(row)
        for place, number_format in formats:
            sheet[place].number_format = number_format
        workbook.save(tmp_path / "chain.xlsx")
        return tmp_path / "chain.xlsx"

    return book


def summary(chain):
    return [(link.name, str(link.size), link.sensitivity) for link in chain.links]


@pytest.mark.parametrize(
    "content",
    [
        HEAD + BODY,
        *((HEAD + BODY).encode(name) for name in ("utf-8-sig", "utf-16", "utf-16-be", "utf-32")),
        *((HEAD + BODY).replace(",", separator) for separator in (";", "\t", "|", " , ")),
        (HEAD + BODY).replace("\n", "\r"),
        "sep=;\r\n" + (HEAD + BODY).replace(",", ";").replace(".", ","),
        f"Gearbox, rev. 2\n\n{HEAD}\n,,,,\n# bought in\n{BODY}Total,14.5,0.3,-0.1,\n\nChecked\n",
        HEAD + 'A,40,"0,1","-0,1",\'+\nB,"25,5",0,−2E-01,="-"\n',
        HEAD + "A,40.000000000000007,0.10000000000000003,-.1,1\nB,25.5 mm,0,-200 µm,-1\n",
        "No.,NAME,Nom.,Tol+,Tol-,+/-,Remark\n1,A,40,0.1,0.1,+,x\n2,B,25.5,0,0.2,-,\n",
        "Part,Dimension,Tol (+),Tol (-),Sign\nA,40,+0.1,-0.1,+\nB,25.5,0,-0.2,-\n",
        "Dimension,nominal,±,upper,lower,dir\nA,40,0.1,,,+\nB,25.5,,0,-0.2,-\n",
        "name,nominal,tolerance,direction\nA,40,±0.1,+\nB,25.5,0/-0.2,-\n",
        "name,nominal,min,max,direction\nA,40,39.9,40.1,+\nB,25.5,25.3,25.5,-\n",
        "name,nominal (mm),upper [µm],lower_um,direction\nA,40,100,-100,+\nB,25.5,0,-200,-\n",
        HEAD + ",mm,µm,µm,\nA,40,100,-100,+\nB,25.5,0,-200,-\n",
        HEAD + "-,mm,mm,mm,-\n" + BODY,
        "```csv\n" + HEAD + BODY.replace("-0.2", "0.2-") + "```",
        "Benennung;Maß;Richtung\nA;40 ±0,1;+\nB;25,5 0/-0,2;-\nSumme;14,5;\n".encode("cp1252"),
        "名称,基本尺寸,上偏差,下偏差,增减\nA,40,0.1,-0.1,增环\nB,25.5,0,-0.2,减环\n".encode("gbk"),
        "name,size,direction\nA,40 ±0.1,+\nB,25.5 0/-0.2,-\n".encode("gbk"),
    ],
    ids=lambda _: "",
)
def test_a_sheet_as_people_keep_it_equals_the_clean_one(read, content):
    assert summary(read(content)) == CLEAN


@pytest.mark.parametrize(
    ("content", "unit"),
    [
        (HEAD + "A,1.25,0.005,-0.005,+", "in"),
        (HEAD + "A,1.25 in,0.005,-0.005,+", None),
        (HEAD + 'A,1 1/4",.005",-.005",+', None),
        ("All dimensions in inches\n" + HEAD + "A,1.25,0.005,-0.005,+", None),
        (HEAD + "A,1.25,0.005,-0.005,+\n\nUnits: in", None),
        ("name,Nominal (in),±,direction\nA,1.250,0.005,+", None),
        ("name,nominal,±,direction,unit\nA,1.25,0.005,+,inch", None),
        ("name,size,direction\nA,1.25 ±0.005,+", "in"),
        ("name,size,direction\nA,1.25 ±0.005 in,+", None),
        ("name,size,direction\nA,31.75 ±0.127 mm,+", "in"),
    ],
)
def test_inches(read, content, unit):
    assert summary(read(content, unit=unit)) == [("A", "31.75 ±0.127", 1)]


def test_an_inch_and_ten_millimetres(read):
    chain = read(HEAD + "A,1 in,0,0,+\nB,10,0,0,+")
    assert sum(link.size.nominal_mm for link in chain.links) == Decimal("35.4")


def test_other_cells_show_the_decimal_mark(read):
    assert summary(read(HEAD.replace(",", ";") + "A;1,250;0,1;0;+")) == [("A", "1.25 +0.1/0", 1)]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (HEAD + 'A,"1,250",0.1,0,+', "row 2, column B: '1,250' could mean 1250 or 1.250"),
        (HEAD + 'A,1.250,"0,1",0,+', "row 2, column B: '1.250' could mean"),
        (HEAD + "A,40,5,0,0,1", "row 2, column F: .* beyond the last heading"),
        (HEAD + "A,40,0.1,0.1,+", "row 2, column D: .* --unsigned-lower"),
        (HEAD + "A,40,0,0.1,+", "row 2, column D: .* --unsigned-lower"),
        (HEAD + "A,40,0,+0.1,+", "row 2, column D: The upper deviation 0 is below"),
        (HEAD + "A,40,+0.1,+0.1,+", "row 2, column D: .* sign is probably missing"),
        (HEAD + "A,40,40.1,39.9,+", "column D: .* limit of size"),
        (HEAD + "A,40,0.1,,+", "column D: the empty cell needs a number"),
        (HEAD + "A,40,,,+", "column B: .* no tolerance"),
        (HEAD + "A,01.Feb,0.1,0,+", "column B: '01.Feb' is not a number"),
        (HEAD + "A,5²,0.1,0,+", "column B: .* not a number"),
        (HEAD + "A,nan,0.1,0,+", "column B: .* not a number"),
        (HEAD + "A,1e99,0.1,0,+", "column B: .* finite"),
        (HEAD + "A,1/2,0.1,0,+", "column B: .* fraction"),
        (HEAD + "A,1,0.005 in,0,+", "column B: .* no unit"),
        (HEAD + "A,40,0.1,0,", "column E: .* needs the link's direction"),
        (HEAD + "A,40,0.1,0,0", "column E: .* other than zero"),
        (HEAD + "A,-40,0.1,-0.1,-", "column E: .* second minus .* --negative-nominal"),
        (HEAD + "Washer\n" + BODY, "row 2, column B: .* needs a size"),
        (HEAD + BODY + "A,40,0.1,-0.1,+", "row 4, column A: 'A' is in row 2 too"),
        (HEAD + BODY + "Total,14.5,0.3,-0.1,+", "row 4, column A: .* a total or a link"),
        (HEAD + BODY + "Total,14.5\nC,1,0,0,+", "row 5, column A: .* follows the total"),
        (HEAD + BODY + HEAD + BODY, "row 4, column A: .* second header"),
        (HEAD + BODY + "formula,A - C", "row 4, column B: .* 'C', which is not a link"),
        (HEAD + "A,1 in,0,0,+\nformula,A+1", "row 3, column B: .* mm or in"),
        (HEAD + '"A,40,0.1,0,+\n' + BODY, "row 2: a quote is not closed"),
        ("2 inch pump\n" + HEAD + BODY, "row 1, column A: .* unit in doubt"),
        ("name,nominal,class,direction\nA,40,7,+", "column C: .* may mean ±7"),
        ("name,nominal,tol+,tol-,dir\nA,40,0.1,0.02,+\nB,5,0,-0.1,-", "row 2, column D: .* option"),
        ("name,nominal,max,min,direction\nA,40,0.1,-0.1,+", "column C: .* far from"),
        ("name,nominal,±,max,min,dir\nA,40,0.1,40.2,39.9,+", "column D: .* makes the size"),
        ("name,nominal (ft),±,direction\nA,40,0.1,+", "row 1, column B: .* not a unit"),
        ("name,size,direction,distrbution\nA,5h7,+,uniform", "column D: .* close to"),
        ("name,size,direction,distribution\nA,5h7,+,odd", "row 2, column D: 'odd' is not a"),
        ("name,size,direction,qty\nA,5h7,2,2", "row 2, column D: .* its own row"),
        ("name,size,direction,cpk\nA,5h7,+,0", "row 2, column D: Cpk"),
        ("name,size,direction,note\nA,40 ±0,1,-", "row 2, column B: .* decimal comma"),
        (HEAD + ",ft,ft,ft,\n" + BODY, "row 2, column B: .* not a unit"),
        (HEAD + "A\0,40,0.1,0,+", "row 2 has a null byte"),
        ("name,size\nA,5h7", "row 1 has no column headed direction"),
        (HEAD, "no links"),
        ("", "no row has a stack-up's headings"),
        (b"\xd0\xcf\x11\xe0", "XLS file"),
        (b"0" * (MAX_FILE_BYTES + 1), "at most 10 MB"),
        (HEAD + BODY * 501, "at most 1000 links"),
        (HEAD + BODY * 5001, "at most 10000 rows"),
    ],
    ids=lambda value: value[-30:] if isinstance(value, str) else "",
)
def test_what_is_ambiguous_is_refused_with_its_place(read, content, cause):
    with pytest.raises(ToleranceError, match=cause):
        read(content)


def test_a_code_page_can_be_given(read):
    content = (HEAD + "Вал,40,0.1,0,+").encode("cp1251")
    assert read(content, encoding="cp1251").links[0].name == "Вал"


def test_optional_columns(read):
    first, second = read(
        "name,size,direction,distribution,Cpk,shift,measurements,bought,side,cost,"
        "CTE (1e-6/K),temperature rise (K)\n"
        "Total length,52h7,-0.5,Truncated,1.33,0.1,,yes,,2,11.5,15\n"
        "B,10 ±0.1,+,,,,9.98 10.02; 10,,inner,,2.3E-05,\n"
    ).links
    assert (first.size.lower, first.sensitivity, first.side) == (-0.03, -0.5, Side.SHAFT)
    assert first.distribution == Distribution(DistributionType.TRUNCATED_NORMAL, 1.33, 0.1)
    assert (first.fixed, first.cost, first.expansion, first.temperature_rise) == (True, 2, 11.5, 15)
    assert second.distribution == Distribution(
        DistributionType.MEASURED, measurements_mm=(9.98, 10.02, 10)
    )
    assert (second.fixed, second.side, second.expansion) == (False, Side.HOLE, 23)


def test_a_plain_angle_scales_the_sensitivity(read):
    chain = read("name,size,direction,angle\nA,50 ±0.05,-,60°\nB,5h7,+,\nC,5h7,,150")
    found = [float(link.sensitivity) for link in chain.links]
    assert (found, chain.formula) == (pytest.approx([-0.5, 1, -math.sqrt(3) / 2]), "")


def test_a_toleranced_angle_is_a_further_link(read):
    chain = read("name,size,direction,angle\nArm,50 ±0.05,+,30° ±0.1°\nPin 1,5 ±0.1,-,60")
    assert chain.formula == "Arm * cos([Arm angle]) - 0.5 * [Pin 1]"
    assert summary(chain)[1] == ("Arm angle", "30 ±0.1", 1)


def test_a_formula_row_and_an_angle_among_inches(read):
    chain = read("name,size\nx,1 ±0.01\nt,30° ±1°\nFormula,=max(x*sin(t), x/2)", unit="in")
    assert summary(chain) == [("x", "25.4 ±0.254", 1), ("t", "30 ±1", 1)]
    assert chain.formula == "=max(x*sin(t),x/2)"


TABLE = [HEAD.strip().split(","), ["A", 40, 0.3 - 0.2, -0.1, "+"], ["B", "25,5", 0, -0.2, -1]]


def test_a_workbook_with_a_title_and_a_total(book):
    path = book(Notes=[["About"]], Play=[["Gearbox"], [], *TABLE, ["Total", "=B4-B5"]])
    assert summary(read_chain(path)) == CLEAN


def test_a_formula_cell_gives_its_stored_value(book, tmp_path):
    path = book(Play=[TABLE[0], ["A", "=20*2", 0.1, -0.1, "+"], TABLE[2]])
    with pytest.raises(ToleranceError, match=r"row 2, column B: .* without a stored value"):
        read_chain(path)
    with zipfile.ZipFile(path) as old, zipfile.ZipFile(tmp_path / "saved.xlsx", "w") as new:
        for name in old.namelist():
            new.writestr(name, re.sub(rb"</f><v ?(/>|></v>)", b"</f><v>40</v>", old.read(name)))
    assert summary(read_chain(tmp_path / "saved.xlsx")) == CLEAN


def test_a_cell_format_may_hold_the_unit_and_the_sign(book):
    rows = [["name", "nominal", "tol", "direction"], ["A", 1.25, 0.005, "+"]]
    path = book([("B2", '0.000\\"'), ("C2", '"±"0.000')], Play=rows)
    assert summary(read_chain(path)) == [("A", "31.75 ±0.127", 1)]


def test_a_number_turned_into_a_date_is_refused(book):
    path = book(Play=[TABLE[0], ["A", datetime.date(2024, 5, 1), 0.1, 0, "+"]])
    with pytest.raises(ToleranceError, match=r"row 2, column B: .* is a date"):
        read_chain(path)


def test_one_of_several_sheets_must_be_chosen(book):
    path = book(Old=TABLE[:2], New=TABLE)
    assert summary(read_chain(path, sheet="new")) == CLEAN
    with pytest.raises(ToleranceError, match="choose 'Old' or 'New'"):
        read_chain(path)


def test_damaged_and_oversized_workbooks(book, read):
    path = book(Play=TABLE)
    with pytest.raises(ToleranceError, match="damaged"):
        read(path.read_bytes()[:900])
    with zipfile.ZipFile(path, "a", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        archive.writestr("xl/media/image1.bmp", bytes(51_000_000))
    with pytest.raises(ToleranceError, match="50 MB unzipped"):
        read_chain(path)


def test_without_openpyxl_only_xlsx_is_missing(read, monkeypatch):
    monkeypatch.setitem(sys.modules, "openpyxl", None)
    assert summary(read(HEAD + BODY)) == CLEAN
    with pytest.raises(ToleranceError, match="needs the Python package openpyxl"):
        read(b"PK\x03\x04")
