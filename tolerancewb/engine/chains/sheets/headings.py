# SPDX-License-Identifier: LGPL-2.1-or-later
"""Recognises the role of a column from its heading, in one language or in two."""

from __future__ import annotations

import difflib
import re
import unicodedata
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from functools import lru_cache

from tolerancewb.engine.chains.sheets.cells import Row, SheetCell
from tolerancewb.engine.chains.sheets.numbers import DEGREE, SheetUnit, unit_named
from tolerancewb.engine.characters import with_hyphens
from tolerancewb.engine.messages import Message

_MAX_HEADING = 80
_MAX_WORDS = 7
_HEADING_VOCABULARY = {
    "name": "name, link, link name, dimension name, dim name, label, benennung, bezeichnung, glied,"
    "maßname, 名称, 组成环, 环名, 尺寸名称, 组成环名称",
    "nominal": "nominal, nom, nominal size, nominal value, nominal dimension, nominal length,"
    "basic, basic size, nennmaß, nennwert, 基本尺寸, 公称尺寸, 名义尺寸, 名义值",
    "size": "size, toleranced size, 尺寸值",
    "upper": "upper, upper deviation, upper dev, es, oberes abmaß, abmaß oben, 上偏差, 上极限偏差,"
    "tol+, +tol, tolerance+, +tolerance, toleranz+, +toleranz, plus, +, plus tol, tol plus,"
    "plus tolerance, upper tol, upper tolerance, tol upper, obere toleranz, 上公差, 正公差",
    "lower": "lower, lower deviation, lower dev, ei, unteres abmaß, abmaß unten,下偏差, 下极限偏差",
    "minus": "tol-, -tol, tolerance-, -tolerance, toleranz-, -toleranz, minus, -, minus tol,"
    "tol minus, minus tolerance, 负公差",
    "lower tolerance": "lower tol, lower tolerance, tol lower, untere toleranz, 下公差",
    "±": "±, tol±, ±tol, tolerance±, ±tolerance, toleranz±, ±toleranz, plus minus, 公差±, ±公差",
    "tolerance": "tolerance, tol, toleranz, class, tolerance class, fit, passung, 公差, 公差带",
    "max": "max, maximum, max size, upper limit, usl, höchstmaß, größtmaß, 最大, 最大值,"
    "最大极限尺寸, 上极限尺寸, 上限",
    "min": "min, minimum, min size, lower limit, lsl, mindestmaß, kleinstmaß, 最小, 最小值,"
    "最小极限尺寸, 下极限尺寸, 下限",
    "direction": "direction, dir, sign, sense, richtung, vorzeichen, 方向, 增减, 增减性, 增减环",
    "sensitivity": "sensitivity, sens, ratio, transfer ratio, coefficient, factor, multiplier, ξ,"
    "faktor, koeffizient, 传递系数, 传递比, 系数",
    "distribution": "distribution, dist, distr, distribution type, verteilung, 分布, 分布类型",
    "cpk": "cpk",
    "shift": "shift, mean shift, verschiebung, 偏移",
    "measurements": "measurements, measured, samples, messwerte, 测量值, 实测值",
    "fixed": "fixed, bought, bought in, purchased, fest, kaufteil, zukaufteil, 固定, 外购, 标准件",
    "assumed": "assumed",
    "side": "side, inner/outer, innen/außen, 内外",
    "cost": "cost, kosten, 成本",
    "expansion": "expansion, thermal expansion, expansion coefficient, cte, ausdehnung,"
    "ausdehnungskoeffizient, 膨胀系数, 线膨胀系数",
    "rise": "temperature rise, temp rise, rise, erwärmung, 温升",
    "unit": "unit, units, uom, einheit, 单位",
    "angle": "angle, winkel, 角度, 夹角",
    "quantity": "quantity, qty, count, anzahl, menge, stück, 数量",
    # These name the links only where no column above does.
    "dimension": "dimension, dim, maß, length, länge, value, wert, 尺寸, 长度",
    "description": "description, beschreibung, feature, 描述",
    "part": "part, part name, component, teil, bauteil, 零件, 零件名称",
    "item": "item, id, ref, symbol, pos, no, nr, 代号, 序号, 编号",
}
# These give way where a heading above has the same role.
_FURTHER_VOCABULARY = {
    "name": "dimension description, dim description, contributor, 尺寸描述, 名稱",
    "nominal": "标称尺寸, 标称值, 標稱尺寸, 公稱尺寸, sollmaß",
    "upper": "tolerance upper, tolerance plus, deviation upper, pos tol, positive tolerance,"
    "tolerance max, tol max, toleranz oben, 公差上, 偏差上",
    "lower": "deviation lower, 偏差下",
    "minus": "tolerance minus, neg tol, negative tolerance",
    "lower tolerance": "tolerance lower, tolerance min, tol min, toleranz unten, 公差下",
    "±": "symmetric tolerance, bilateral tolerance, equal bilateral tolerance",
    "tolerance": "tolerances",
    "max": "max limit, maximum size, upper spec limit",
    "min": "min limit, minimum size, lower spec limit",
    "direction": "polarity, loop direction, add/subtract, 尺寸方向, 正负, 极性",
    "added": "+dim, dim+, +dims, +dimension, dimension+, +dimensions, +nominal, nominal+, plus dim,"
    "positive dim, positive dimension, positive dimensions, +maß, maß+, plusmaß, 增环尺寸",
    "subtracted": "-dim, dim-, -dims, -dimension, dimension-, -dimensions, -nominal, nominal-,"
    "minus dim, negative dim, negative dimension, negative dimensions, -maß, maß-, minusmaß,"
    "减环尺寸",
    "cp": "cp",
    "sigma": "sigma, σ",
    "sigma level": "sigma level, σ level, sigmas, n sigma, number of sigmas, sigma niveau,"
    "西格玛水平",
    "standard deviation": "standard deviation, std dev, stdev, std deviation, standardabweichung,"
    "标准差, 标准偏差",
}
FALLBACK_NAMES = ("description", "part", "item")
NAMES = ("name", "dimension", *FALLBACK_NAMES)
LOWER_KEYS = ("lower", "minus", "lower tolerance")
_LENGTH_KEYS = (
    *("nominal", "size", "dimension", "upper", *LOWER_KEYS, "±", "tolerance", "max", "min"),
    *("measurements", "sigma", "standard deviation", "added", "subtracted"),
)
_ALIKE_KEYS = (NAMES, ("minus", "lower", "lower tolerance"), ("nominal", "size", "dimension"))
"""Roles that two languages may give to one column; the first of them holds."""
_OTHER_SCRIPT = "[\u0400-\u1dff\u2e80-\ud7ff]"
_SCRIPTS = re.compile(
    rf"({_OTHER_SCRIPT}(?:[^A-Za-z]*{_OTHER_SCRIPT})?)[ /|(]*(.*[A-Za-z].*)"
    rf"|(.*?[A-Za-z].*?)[ /|(]*({_OTHER_SCRIPT}.*)"
)
_BRACKET = re.compile(r"(.+?) ?[(\[]([^()\[\]]*)[)\]]")
_LAST_WORD = re.compile(r"(.+?)(?: in |, ?| ?/ ?|[ _])([^ _/]+)")
_NOTES = {
    "expansion": r"((x|×)?(1e|10\^?|e)-?0?6|ppm|[uμ]m/m)?1?[/·*]?(°?[kc](-1)?)?",
    "rise": r"°?[kc]",
    "shift": r"halfzones?",
}


@dataclass(frozen=True)
class Heading:
    """``role`` is empty for a heading that is not known."""

    cell: SheetCell
    role: str = ""
    note: str = ""
    """The unit or the remark that follows it."""
    gives_way: bool = False
    """Whether it is left unused where another heading has its role."""


@lru_cache(maxsize=4096)
def key(text: str) -> str:
    """Reduce a word to what is left when case, spaces and punctuation do not count."""
    text = with_hyphens(unicodedata.normalize("NFKC", text).casefold())
    text = re.sub(r"\+ ?/? ?-", "±", text)
    text = text.replace("ä", "ae").replace("ö", "oe").replace("ü", "ue")
    return re.sub(r"""[\s_.:?#'"()\[\]]|(?<=[^\W\d])-(?=[^\W\d])""", "", text.replace("*", ""))


def keys(words: str) -> frozenset[str]:
    """Return the keys of words with commas between them."""
    return frozenset(map(key, words.split(",")))


_MAIN_ROLES = {word: role for role, words in _HEADING_VOCABULARY.items() for word in keys(words)}
_ROLES = {w: role for role, words in _FURTHER_VOCABULARY.items() for w in keys(words)} | _MAIN_ROLES


def headings_of(row: Row) -> list[Heading]:
    """Read a row as a header. If most cells have two parts, one known part is enough."""
    found = [heading_of(cell) for cell in row]
    halves = [_halves(cell) for cell in row]
    if sum(map(bool, halves)) < max(2, len(row) * 2 / 3):
        return found
    return [
        own if own.role and not own.note else _agreed(own.cell, parts) or own
        for own, parts in zip(found, halves, strict=True)
    ]


def heading_of(cell: SheetCell) -> Heading:
    """Read one heading, which may be said twice: ``Nennmaß / Nominal``, ``名称 Name``."""
    if len(cell.text) > _MAX_HEADING or cell.is_figure:
        return Heading(cell)
    text = unicodedata.normalize("NFKC", cell.text)
    whole = _single(cell, text)
    if whole.role and (not whole.note or unit_named(whole.note)):
        return whole
    if scripts := _SCRIPTS.fullmatch(text):
        return _agreed(cell, filter(None, scripts.groups())) or whole
    for parts in _cuts(text):
        if all(_single(cell, part).role for part in parts) and (found := _agreed(cell, parts)):
            return found
    return whole


def are_alike(first: str, second: str) -> bool:
    """Whether two roles may be one heading in two languages."""
    return first == second or any(first in group and second in group for group in _ALIKE_KEYS)


def _single(cell: SheetCell, text: str) -> Heading:
    last, bracket = _LAST_WORD.fullmatch(text), _BRACKET.fullmatch(text)
    if last and unit_named(last[2]) and key(last[1]) in _ROLES:
        word, note = last[1], last[2]
    elif key(text) in _ROLES and not (bracket and unit_named(bracket[2])):
        word, note = text, ""
    elif bracket and (signed := re.fullmatch(r"(±|\+/?-) ?(.+)", bracket[2])):
        word, note = bracket[1] + signed[1], signed[2]
    elif bracket:
        word, note = bracket[1], bracket[2]
    else:
        return Heading(cell)
    return Heading(cell, _ROLES.get(key(word), ""), note, key(word) not in _MAIN_ROLES)


def _halves(cell: SheetCell) -> tuple[str, ...]:
    if len(cell.text) > _MAX_HEADING:
        return ()
    if bracket := _BRACKET.fullmatch(cell.text):
        parts = cell.lines or tuple(bracket[1].split("/", 1))
        if len(parts) == 1:
            return () if unit_named(bracket[2]) else bracket.groups()
    parts = cell.lines or tuple(cell.text.split("/", 1))
    return parts if len(parts) > 1 and all(re.search(r"[^\W\d]{2}", p) for p in parts) else ()


def _cuts(text: str) -> Iterator[tuple[str, str]]:
    gaps = list(re.finditer(r" ?[/|] ?| ", text))
    for gap in gaps if len(gaps) < _MAX_WORDS else ():
        yield text[: gap.start()], text[gap.end() :]


def _agreed(cell: SheetCell, parts: Iterable[str]) -> Heading | None:
    """Return what the known parts of a heading say, unless they contradict each other."""
    texts = [part.strip() for part in parts]
    texts = [
        text if text.count("(") == text.count(")") else text.removesuffix(")") for text in texts
    ]
    known = [found for text in texts if (found := _single(cell, text)).role]
    roles = {found.role for found in known}
    order = next((group for group in _ALIKE_KEYS if roles <= set(group)), tuple(roles))
    if not known or not all(are_alike(known[0].role, role) for role in roles):
        return None
    ends = (re.split(r"[ (\[]", text.rstrip(")]"))[-1] for text in texts)
    notes = [*(found.note for found in known), *filter(unit_named, ends)]
    if len({unit_named(note) for note in notes} - {None}) > 1:
        return None
    role, note = min(roles, key=order.index), next(filter(None, notes), "")
    return replace(known[0], role=role, note=note, gives_way=True)


def heading_unit(cell: SheetCell, role: str, note: str) -> SheetUnit | None:
    """Return the unit that a note on a heading gives. One that cannot be applied is refused."""
    if not note or _ROLES.get(key(note)) == role or key(note) in ("+", "-", "optional"):
        return None
    unit = unit_named(note)
    if (role in _LENGTH_KEYS and unit) or (role == "angle" and unit is DEGREE):
        return unit
    if role in (*_LENGTH_KEYS, "angle") or not re.fullmatch(_NOTES.get(role, ".*"), key(note)):
        raise cell.refusal(Message("has {!r}, which is not a unit that this column takes", note))
    return None


def refuse_misspelling(cell: SheetCell) -> None:
    """A column that is skipped for a slip of the pen would change the answer."""
    word = key(cell.text[:_MAX_HEADING])
    is_word = len(word) > 4 and not word[-1].isdigit()  # not "Tolerance²"
    near = difflib.get_close_matches(word, _MAIN_ROLES, 1, 0.86) if is_word else []
    if near and _ROLES[near[0]] not in NAMES:
        raise cell.refusal(
            Message("is not a known heading, but is close to {!r}: rename it", near[0])
        )
