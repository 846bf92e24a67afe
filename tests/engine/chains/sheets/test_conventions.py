# SPDX-License-Identifier: LGPL-2.1-or-later
"""Sheets as engineers keep them. Expected limits are sums worked out from the rows."""

import csv
import io
import random
import zipfile
from decimal import Decimal

import pytest

from tolerancewb import ToleranceError
from tolerancewb.chains import evaluate, read_chain
from tolerancewb.engine.chains.analysis import analyse
from tolerancewb.engine.chains.chain import Unused

HEAD = "name,nominal,±,direction\n"
BODY = "Pocket,50,0.1,+\nBlock,49.5,0.05,-\n"
LOWER = "Name,Nominal,Upper Tolerance,Lower Tolerance,Direction\nBore,40,0.025,0,+\n"
BUSH = LOWER + "Bush,40,0.042,0.026,-\n"
NEGATIVE = "name,nominal,upper,lower,sensitivity\nPocket,20.5,0.1,-0.1,1\nBearing,-20,0,-0.12,1\n"
SIGNED = "Part,Nominal,Tol+,Tol-\nPocket,60,0.1,0.1\nBearing,-20,0,0.12\nSpacer,-39.85,0.02,0.02\n"
BARE = "part,nominal_mm,tolerance_mm,direction\n" + BODY
PAIRS = "Pocket,50,0.1,-0.1,Positive\nBlock,49.5,0.05,-0.05,Negative\n"


def worst(chain):
    return tuple(analyse(chain.links).worst_case.to_dict().values())


@pytest.mark.parametrize(
    ("content", "options", "limits"),
    [
        (BUSH, {"unsigned_lower": "plus"}, (-0.042, -0.001)),
        (BUSH, {"unsigned_lower": "minus"}, (-0.042, 0.051)),
        (LOWER + "Bush,40,0.02,0.02,-", {}, (-0.02, 0.045)),
        (BUSH + "Shim,1,0,-0.1,+", {}, (0.858, 0.999)),
        (NEGATIVE, {"negative_nominal": "size"}, (0.4, 0.72)),
        (NEGATIVE, {"negative_nominal": "signed"}, (0.28, 0.6)),
        (HEAD + "Pocket,50,0.1,+\nBlock,-49.5,0.05,-", {"negative_nominal": "size"}, (0.35, 0.65)),
        (SIGNED + "Total,0.15,0.24,0.12", {}, (0.03, 0.39)),
        (SIGNED, {"negative_nominal": "signed"}, (-0.09, 0.27)),
        ("name,size\nPocket,+20.5 ±0.1\nPin,-20 h7", {}, (0.4, 0.621)),
        ("name,min,max\nPocket,49.9,50.1\nBlock,-49.45,-49.55", {}, (0.35, 0.65)),
        ("name,nominal,upper,lower,min,max\nA,21,0,0,,\nB,-20,0,-0.1,19.9,20", {}, (1, 1.1)),
        (BARE, {}, (0.35, 0.65)),
        (BARE, {"bare_tolerance": "whole"}, (0.425, 0.575)),
        ("name,size,direction\nPocket,49.9-50.1,+\nBlock,49.55 -0.1,-", {}, (0.35, 0.65)),
    ],
)
def test_conventions(read, content, options, limits):
    assert worst(read(content, **options)) == limits


@pytest.mark.parametrize(
    "header",
    [
        '"尺寸描述\nDim. Name","标称尺寸\nNominal","上公差\nUpper Tolerance",'
        '"下公差\nLower Tolerance","尺寸方向\nPolarity"',
        "名称(Name),公称尺寸(Nominal),上偏差(Upper),下偏差(Lower),方向(Direction)",
        "Benennung / Name,Nennmaß / Nominal (mm),Oberes Abmaß Upper,Lower (EI),Richtung/Direction",
        "Nombre / Name,Cota / Nominal,Desv. sup. / Upper,Desv. inf. / Lower,Sentido / Direction",
        "Звено Name,Номинал Nominal,Верхнее Upper,Нижнее Lower,Знак Sign",
        'Name,"Nominal\n(mm)","Upper\ndeviation","Lower\ndeviation",Polarity',
        "名称,基本尺寸,上偏差,下偏差,增减\nName,Nominal,Upper,Lower,Direction",
        "Name,Nominal,Upper,Lower,Direction\nЗвено,Номинал,Верхнее,Нижнее,Знак",
        "Name,Nominal,Tolerance,,Direction\n,,Upper,Lower,",
        "Name,Nominal,Tolerance (mm),,Direction\n,,+,-,",
        "Name,Nominal,Tolerance,,Direction\n,,Max,Min,",
        ",,Deviation,,\nName,Nominal,Upper,Lower,Direction",
        "Link,Nominal,Upper,Lower,Loop\nname,size,deviation,deviation,direction",
    ],
)
def test_headings_in_two_languages_or_on_two_lines(read, header):
    assert worst(read(f"{header}\n{PAIRS}")) == (0.35, 0.65)


@pytest.mark.parametrize(
    "header",
    [
        "Name,Nominal,Deviation (µm),,Direction\n,,Upper,Lower,",
        "Name,Nominal,Upper,Lower,Direction\n名称,基本尺寸,上偏差(微米),下偏差(微米),增减",
        "名称 Name,基本尺寸 Nominal,上偏差 Upper (µm),下偏差(微米) Lower,增减 Direction",
        ",,Deviation (µm),,\nName,Nominal,Upper,Lower,Direction",
        ",,µm,µm,\nName,Nominal,Upper,Lower,Direction",
    ],
)
def test_a_unit_in_either_half_of_a_heading_holds(read, header):
    assert worst(read(f"{header}\nPocket,50,100,-100,+")) == (49.9, 50.1)


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (BUSH, "row 3, column D: .* --unsigned-lower"),
        (NEGATIVE, "-20 … -19.88 or -20.12 … -20. .* --negative-nominal"),
        (BARE + "Shim,1,-0.1,+", "row 2, column C: .* --bare-tolerance"),
        (BARE + "Shim,20,21,+", "row 4, column C: .* --bare-tolerance"),
        (HEAD + BODY + "Total,0.5,0.15,\nAssembly shift,0,0.075,", "'Assembly shift' looks like"),
        (SIGNED + "Gap,0.1,0,0\nCover,5,0.1,0.1", "'Cover' looks like a link"),
        (SIGNED + "End play,0.15,0.24,0.12", "'End play' is the sum"),
        (SIGNED + "Min gap,0.03,0,0", "'Min gap' may be a result"),
        (HEAD + "Washer,tbd,unknown,minus\n" + BODY, "'tbd' is not a number"),
        ("name,nominal,±,way\nA,-5,0.1,+\nB,9,0.1,-", "'way' seems to hold"),
        ("name,size,direction,sigma\nA,500 ±5,+,3", "'sigma level'"),
        ("LSL,0.1\n" + HEAD + BODY + "Min goal,0.2", "is in row 1 too"),
        ("formula,a*0,5\nname,size\na,5h7", "follows the formula"),
    ],
)
def test_what_can_mean_two_things_is_refused(read, content, cause):
    with pytest.raises(ToleranceError, match=cause):
        read(content)


def test_an_option_takes_only_its_choices(read):
    with pytest.raises(ToleranceError, match="unsigned_lower is minus or plus"):
        read(BUSH, unsigned_lower="yes")


@pytest.mark.parametrize(
    "content",
    [
        "Min Goal,0.45\nMax Goal,0.6\n" + HEAD + BODY,
        "LSL,0.45,USL,0.6\n" + HEAD + BODY,
        "LSL,USL\n0.45,0.6\n" + HEAD + BODY,
        "LSL: 0.45\nUSL (µm),600\n" + HEAD + BODY,
        "Requirement,0.45 - 0.6\n" + HEAD + BODY,
        HEAD + BODY + "Total,0.5,0.15\nLower spec limit,0.45,mm\nUpper spec limit,0.6,mm",
        HEAD + BODY + "Target,0.525,0.075,",
        "name,direction,min,max\nA,+,0.3,0.7\nLSL,0.45\nUSL,0.6",
        "name,direction,min,max\nA,+,0.3,0.7\nSpec,,0.45,0.6",
    ],
)
def test_goals_are_the_requirement(read, content):
    chain = read(content)
    assert (str(chain.requirement), evaluate(chain, None).passed) == ("0.45 … 0.6", False)
    assert [each.text for each in chain.unused if each.text != "Total"] == []


def test_words_in_place_of_a_goal_or_a_cp_are_unused(read):
    chain = read("LSL,TBD\nname,size,direction,Cp\nA,5h7,+,high")
    assert chain.unused == (Unused(1, None, "LSL"), Unused(3, "D", "high"))


def test_goals_have_the_unit_of_the_links(read):
    assert str(read("LSL,0.01\n" + HEAD + BODY, unit="in").requirement) == "at least 0.254"


@pytest.mark.parametrize(
    ("headings", "cells", "sigma"),
    [
        ("Cp", "2", 0.02),
        ("Cp,shift", "2,0.25", 0.02),
        ("Sigma", "4", 0.03),
        ("σ", "0.025", 0.025),
        ("Sigma level", "6σ", 0.02),
        ("Std. dev. (µm)", "10", 0.01),
        ("Cpk,Cp", "1,2", 0.04),
    ],
)
def test_cp_and_sigma_give_the_spread(read, headings, cells, sigma):
    chain = read(f"name,size,direction,{headings}\nA,10 ±0.12,+,{cells}")
    assert chain.links[0].law.moments[1] == pytest.approx(sigma)
    assert chain.unused == ((Unused(2, "E", "2"),) if "Cpk" in headings else ())


def test_every_row_and_column_is_used_or_named(read):
    chain = read(
        "Lid study\nLSL;0.4;from the customer\nNo.;name;nominal;±;direction;Supplier\n"
        "1;Pocket;50;0.1;+;Acme;;new\n# Shim;1;0.1\n2;Block;49.5;0.05;-\n;Total;0.5\n;Yield;99\n"
    )
    rows = [(1, "Lid study"), (5, "# Shim"), (7, "Total"), (8, "Yield")]
    columns = [("A", "No."), ("F", "Supplier"), ("H", "new")]
    assert chain.unused == (
        *(Unused(row, None, text) for row, text in rows),
        *(Unused(None, column, text) for column, text in columns),
        Unused(2, "C", "from the customer"),
    )
    found = evaluate(chain, None).to_dict()
    assert found["unused"][0] == {"row": 1, "column": None, "text": "Lid study"}
    assert all(repr(each.text) in " ".join(found["warnings"]) for each in chain.unused)


def test_a_sheet_in_the_style_of_inches_warns_unless_it_has_a_unit(read):
    content = HEAD + "A,.750,.002,+"
    assert "look like inches" in read(content).warnings[0]
    assert read(content, unit="mm").warnings == ()


@pytest.mark.parametrize(
    "content",
    [
        'size,name\n3 ±0.1,x\n4 ±0.1,y\n"hypot(x,y)",formula',
        'note,size,name\nfunction,3 ±0.1,x\n,4 ±0.1,y\nfrom x to y,"hypot(x,y)",formula',
        'name,size\nx,3 ±0.1\ny,4 ±0.1\nformula,"hypot(x,y)",distance of the 2 holes',
        "formula,hypot(x,y),see the drawing\nfunction,name,size\nseat,x,3 ±0.1\npin,y,4 ±0.1",
    ],
)
def test_a_formula_in_any_column_and_with_a_remark(read, content):
    assert read(content).formula == "hypot(x,y)"


@pytest.mark.parametrize(
    ("page", "names", "minus"),
    [
        ("gbk", ("箱体", "轴承"), "－"),
        ("gbk", ("億俓", "軸承"), "－"),  # the second byte of 億 is a bar
        ("cp932", ("ポケット", "表ソ"), "－"),  # so is that of ポ, and of this minus
        ("big5", ("會院", "軸承"), "－"),
        ("cp949", ("하우징", "베어링"), "－"),
        ("cp1251", ("Корпус", "Вал"), "–"),
        ("cp1250", ("Skříň", "Łożysko"), "-"),
        ("cp850", ("Gehäuse", "Büchse"), "-"),
    ],
)
@pytest.mark.parametrize("separator", ",;|")
def test_an_unknown_code_page_changes_no_number(read, page, names, minus, separator):
    text = f"name,size,direction\n{names[0]},50 ±0.1,+\n{names[1]},49.55 0/{minus}0.1,{minus}"
    chain = read(text.replace(",", separator).encode(page))
    assert worst(chain) == (0.35, 0.65)
    assert "--encoding" in chain.warnings[0]


@pytest.mark.parametrize(
    ("page", "name"),
    [("gbk", "轴承"), ("cp932", "ポケット"), ("cp1251", "Корпус"), ("cp1252", "Gehäuse")],
)
def test_the_likeliest_code_page_gives_the_names(read, page, name):
    assert read(f"name,size,direction\n{name},5h7,+".encode(page)).links[0].name == name


def test_a_note_on_the_unit_is_not_lost_with_the_code_page(read):
    assert worst(read("单位:英寸\nname,size,direction\nA,1 +0.1/0,+".encode("gbk"))) == (
        25.4,
        27.94,
    )


def test_rows_that_hold_only_a_format_do_not_count(tmp_path):
    book = pytest.importorskip("openpyxl").Workbook()
    for line in (HEAD + BODY).splitlines():
        book.active.append(line.split(","))
    book.save(tmp_path / "small.xlsx")
    row = '<row r="{0}" s="0" customFormat="1"><c r="A{0}" s="0"/><c r="ZZ{0}" s="0"/></row>'
    rows = "".join(map(row.format, range(4, 20_000))).encode()  # wider than the limit of cells
    with (
        zipfile.ZipFile(tmp_path / "small.xlsx") as old,
        zipfile.ZipFile(tmp_path / "formatted.xlsx", "w", zipfile.ZIP_DEFLATED) as new,
    ):
        for name in old.namelist():
            new.writestr(name, old.read(name).replace(b"</sheetData>", rows + b"</sheetData>"))
    assert worst(read_chain(tmp_path / "formatted.xlsx")) == (0.35, 0.65)


def random_links(rng, is_symmetric):
    """Returns (name, size, upper, lower, direction), with at least one link each way."""
    links = []
    for index in range(rng.randint(2, 5)):
        high, low = sorted(rng.sample(range(-12, 13), 2), reverse=True)
        high, low = (high - low, low - high) if is_symmetric else (high, low)
        size, way = Decimal(rng.randint(30, 900)) / 10, (1, -1, rng.choice([1, -1]))[min(index, 2)]
        name = f"{rng.choice(['Gehäuse', '轴承', 'Вал', 'Shim'])} {index}"
        links.append((name, size, Decimal(high) / 100, Decimal(low) / 100, way))
    return links


def random_sheet(rng):
    """Returns a sheet's columns, its links, and the options that say how it is meant."""
    style = rng.choice(["deviations", "tolerances", "amounts", "limits", "bare", "text"])
    links, options = random_links(rng, style == "bare"), {}
    if style == "amounts":
        links = [(name, size, abs(a), -abs(b), way) for name, size, a, b, way in links]
    signs = rng.choice(["column", "column", "sizes", "both"])
    names, sizes, uppers, lowers, ways = zip(*links, strict=True)
    factors = [1 if signs == "column" else way for way in ways]
    columns = {rng.choice(["Name", "名称 Name", "Part"]): names}
    if signs != "sizes":
        words = rng.choice([("+", "-"), ("1", "-1"), ("Positive", "Negative")])
        columns[rng.choice(["Direction", "Polarity"])] = [words[way < 0] for way in ways]
    nominals = [size * factor for size, factor in zip(sizes, factors, strict=True)]
    if style == "limits":
        for heading, ends in (("Min", lowers), ("Max", uppers)):
            columns[heading] = [n + e * f for n, e, f in zip(nominals, ends, factors, strict=True)]
    elif style == "text":
        columns["Size"] = [
            f"{n} {a:+}/{b:+}" for n, a, b in zip(nominals, uppers, lowers, strict=True)
        ]
    elif style == "bare":
        columns |= {"Nominal": nominals, "Tolerance": uppers}
    else:
        pairs = [("Upper", "Lower"), ("Upper Tolerance", "Lower Tolerance"), ("Tol+", "Tol-")]
        up, down = rng.choice(pairs[1:]) if style == "amounts" else pairs[style == "tolerances"]
        amounts = [abs(each) for each in lowers] if style == "amounts" else lowers
        columns |= {"Nominal": nominals, up: uppers, down: amounts}
        options["unsigned_lower"] = "minus" if style == "amounts" else "plus"
    if signs != "column":
        options["negative_nominal"] = "size"
    return columns, links, options


def test_a_chain_in_random_conventions_gives_its_numbers_or_asks_for_an_option(read):
    rng, asked = random.Random(13), 0
    for _ in range(150):
        columns, links, options = random_sheet(rng)
        columns["Supplier"] = ["Acme"] * len(links)
        order, mark = rng.sample(list(columns), len(columns)), rng.choice(".,")
        rows = [[str(columns[h][i]).replace(".", mark) for h in order] for i in range(len(links))]
        text = io.StringIO()
        title = [["Study"], []] * rng.randint(0, 1)
        csv.writer(text, delimiter=rng.choice(",;\t|")).writerows([*title, order, *rows])
        page = rng.choice(["utf-8", "utf-16", "gbk", "cp932", "cp1251"])
        data = (
            text.getvalue()
            .replace("名称 ", "" if page[0] == "c" else "名称 ")
            .encode(page, "replace")
        )
        ends = [sorted((way * (size + a), way * (size + b))) for _, size, a, b, way in links]
        expected = tuple(float(sum(side)) for side in zip(*ends, strict=True))
        assert worst(read(data, **options)) == expected, text.getvalue()
        try:
            chain = read(data)
        except ToleranceError as error:
            asked, refusal = asked + 1, str(error)
        else:
            refusal = ""
            assert worst(chain) == expected, text.getvalue()
            assert "Supplier" in [each.text for each in chain.unused]
        assert not refusal or any(option in refusal for option in options), refusal
    assert 15 < asked < 100
