# SPDX-License-Identifier: LGPL-2.1-or-later
"""A closing link as a formula of the links. The text is parsed, and never run as code."""

from __future__ import annotations

import math
import re
import unicodedata
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from tolerancewb.engine.errors import ToleranceError
from tolerancewb.engine.messages import Message

_Values = NDArray[np.float64] | float

MAX_LENGTH = 20_000
MAX_DEPTH = 50

_OF_ONE: dict[str, Callable[..., _Values]] = {
    "sqrt": np.sqrt,
    "abs": np.abs,
    "exp": np.exp,
    "ln": np.log,
    "sin": lambda x: np.sin(np.radians(x)),
    "cos": lambda x: np.cos(np.radians(x)),
    "tan": lambda x: np.tan(np.radians(x)),
    "asin": lambda x: np.degrees(np.arcsin(x)),
    "acos": lambda x: np.degrees(np.arccos(x)),
    "atan": lambda x: np.degrees(np.arctan(x)),
}
_OF_SEVERAL: dict[str, Callable[..., _Values]] = {
    "hypot": np.hypot,
    "min": np.minimum,
    "max": np.maximum,
}
_OPERATIONS: dict[str, Callable[..., _Values]] = {
    **_OF_ONE,
    **_OF_SEVERAL,
    "+": np.add,
    "-": np.subtract,
    "*": np.multiply,
    "/": np.divide,
    "^": np.power,
    "negate": np.negative,
}
_TOKEN = re.compile(
    r"(?P<number>(?:[0-9]+(?:[.,][0-9]+|\.)?|\.[0-9]+)(?:[eE][+-]?[0-9]+)?°?)"
    r"|(?P<power>[²³])|(?P<word>[^\W\d][^\W²³]*)|(?P<link>\[(?:[^]]|]])*])|(?P<sign>\*\*|\S)"
)
_SIGNS = {"**": "^", "−": "-", "–": "-", "×": "*", "·": "*", "÷": "/", ";": ","}


@dataclass(frozen=True)
class Instruction:
    """An operation on the results of earlier steps, or else a ``number`` or a ``link``."""

    operation: str
    operands: tuple[int, ...] = ()
    value: float = 0.0
    """The number, or the link's position in the stack-up."""


@dataclass(frozen=True)
class Formula:
    """Steps in the order of their working. Each result is used once, and the last is the answer."""

    steps: tuple[Instruction, ...]

    @property
    def adds_a_number(self) -> bool:
        """Whether a number stands where it has a unit: in a sum, or beside other values."""
        return any(
            self.steps[operand].operation == "number" and self.steps[operand].value
            for step in self.steps
            if step.operation in ("+", "-", *_OF_SEVERAL)
            for operand in step.operands
        )

    def evaluate(self, sizes: Sequence[NDArray[np.float64]]) -> NDArray[np.float64]:
        """Return the closing link for one array of sizes per link; NaN where it is undefined."""
        results: dict[int, _Values] = {}
        with np.errstate(all="ignore"):
            for index, step in enumerate(self.steps):
                if step.operands:
                    results[index] = _OPERATIONS[step.operation](*map(results.pop, step.operands))
                else:
                    is_link = step.operation == "link"
                    results[index] = sizes[int(step.value)] if is_link else step.value
        return np.asarray(results[len(self.steps) - 1], dtype=np.float64)


def parse_formula(text: str, names: Sequence[str]) -> Formula:
    """Read a formula that uses each of the named links. Its angles are in degrees."""
    if len(text) > MAX_LENGTH:
        raise ToleranceError(
            Message("A formula has at most {} characters, not {}", MAX_LENGTH, len(text))
        )
    return _parse(text, tuple(names))


def quoted(name: str) -> str:
    """Write a link's name as a formula needs it."""
    return name if re.fullmatch(r"[A-Za-z]\w*", name, re.ASCII) else f"[{name.replace(']', ']]')}]"


@lru_cache(maxsize=64)
def _parse(text: str, names: tuple[str, ...]) -> Formula:
    steps = _FormulaParser(text, names).read()
    used = {step.value for step in steps if step.operation == "link"}
    if unused := [name for index, name in enumerate(names) if index not in used]:
        raise ToleranceError(Message("The formula does not use {}", ", ".join(map(quoted, unused))))
    return Formula(steps)


def _tidy(name: str) -> str:
    return " ".join(unicodedata.normalize("NFKC", name).split())


class _FormulaParser:
    """Recursive descent. Each rule returns the position of the step that holds its result."""

    def __init__(self, text: str, names: tuple[str, ...]) -> None:
        self._text = unicodedata.normalize("NFC", text).strip().removeprefix("=")
        self._tokens = [(m.lastgroup or "", m[0]) for m in _TOKEN.finditer(self._text)][::-1]
        self._names = [_tidy(name) for name in names]
        self._folded = [name.casefold() for name in self._names]
        self._steps: list[Instruction] = []
        self._depth = 0
        self._calls: list[str] = []

    def read(self) -> tuple[Instruction, ...]:
        self._sum()
        if self._tokens:
            raise self._expected(
                Message("an operator (a name with spaces or signs goes in [brackets])")
            )
        return tuple(self._steps)

    def _add(self, operation: str, *operands: int, value: float = 0.0) -> int:
        self._steps.append(Instruction(operation, operands, value))
        return len(self._steps) - 1

    def _take(self, *signs: str) -> str:
        if self._tokens and self._tokens[-1][0] == "sign":
            text = self._tokens[-1][1]
            sign = _SIGNS.get(text) or unicodedata.normalize("NFKC", text)
            if sign in signs:
                self._tokens.pop()
                return sign
        return ""

    def _expected(self, what: Message) -> ToleranceError:
        if not self._tokens:
            return ToleranceError(Message("The formula ends where it needs {}", what))
        found = self._tokens[-1][1]
        return ToleranceError(Message("The formula has {!r} where it needs {}", found, what))

    def _close(self) -> None:
        if not self._take(")"):
            raise self._expected(Message("an operator or a closing bracket"))

    def _sum(self) -> int:
        result = self._product()
        while sign := self._take("+", "-"):
            result = self._add(sign, result, self._product())
        return result

    def _product(self) -> int:
        result = self._signed()
        while sign := self._take("*", "/"):
            result = self._add(sign, result, self._signed())
        return result

    def _signed(self) -> int:
        self._depth += 1
        if self._depth > MAX_DEPTH:
            raise ToleranceError(Message("A formula is nested at most {} deep", MAX_DEPTH))
        sign = self._take("+", "-")
        result = self._signed() if sign else self._power()
        self._depth -= 1
        return self._add("negate", result) if sign == "-" else result

    def _power(self) -> int:
        base = self._operand()
        if self._tokens and self._tokens[-1][0] == "power":
            exponent = unicodedata.digit(self._tokens.pop()[1])
            return self._add("^", base, self._add("number", value=float(exponent)))
        return self._add("^", base, self._signed()) if self._take("^") else base

    def _operand(self) -> int:
        if self._take("("):
            result = self._sum()
            self._close()
            return result
        if not self._tokens or self._tokens[-1][0] in ("sign", "power"):
            raise self._expected(Message("a link, a number or a function"))
        kind, text = self._tokens.pop()
        if kind == "number":
            return self._number(text)
        if kind == "link":
            return self._link(text[1:-1].replace("]]", "]"))
        if self._take("("):
            return self._call(text)
        is_pi = text.casefold() in ("pi", "π") and text.casefold() not in self._folded
        return self._pi() if is_pi else self._link(text)

    def _number(self, text: str) -> int:
        if "," in text and ";" not in self._text and _OF_SEVERAL.keys() & self._calls:
            raise ToleranceError(
                Message(
                    "{} in the formula may be one number or two: write a decimal point, or "
                    "a space after the comma",
                    text,
                )
            )
        value = float(text.replace(",", ".").removesuffix("°"))
        if not math.isfinite(value):
            raise ToleranceError(Message("{} in the formula is too large", text))
        return self._add("number", value=value)

    def _pi(self) -> int:
        if {"sin", "cos", "tan"}.intersection(self._calls):
            raise ToleranceError(
                Message("The formula has pi in an angle, but its angles are in degrees")
            )
        return self._add("number", value=math.pi)

    def _link(self, written: str) -> int:
        name = _tidy(written)
        for wanted, names in ((name, self._names), (name.casefold(), self._folded)):
            if names.count(wanted) > 1:
                raise ToleranceError(
                    Message("The formula names {!r}, which several links are called", name)
                )
            if wanted in names:
                return self._add("link", value=names.index(wanted))
        known = ", ".join(map(quoted, self._names[:20]))
        raise ToleranceError(
            Message("The formula names {!r}, which is not a link. Use {}", name, known)
        )

    def _call(self, written: str) -> int:
        name = re.sub("^arc", "a", written.casefold())
        if name == "pi":
            self._close()
            return self._pi()
        if name not in _OF_ONE and name not in _OF_SEVERAL:
            raise ToleranceError(
                Message(
                    "{!r} is not a function. Use {}; angles are in degrees",
                    written,
                    ", ".join([*_OF_SEVERAL, *_OF_ONE]),
                )
            )
        self._calls.append(name)
        result = self._sum()
        if name in _OF_ONE:
            result = self._add(name, result)
        elif self._take(","):
            result = self._add(name, result, self._sum())
            while self._take(","):
                result = self._add(name, result, self._sum())
        else:
            raise self._expected(Message("a comma, since {} takes two values or more", name))
        self._close()
        self._calls.pop()
        return result
