# SPDX-License-Identifier: LGPL-2.1-or-later
"""A message is a template and its typed values, until it is shown under a convention.

>>> message = Message("The {} of {} measures {}", Message("hole"), "Cap", Length(Decimal(52)))
>>> message == "The hole of Cap measures 52 mm"
True
"""

from __future__ import annotations

import numbers
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from decimal import Decimal
from enum import Enum

from tolerancewb.engine.catalogue import translations
from tolerancewb.engine.convention import DEFAULT, Convention, Unit, plain


class Value(ABC):
    """A value whose text depends on the convention."""

    @abstractmethod
    def shown(self, convention: Convention) -> str:
        """Write it."""


@dataclass(frozen=True)
class Length(Value):
    """A length with every digit that it has. ``Convention.lengths`` explains the options."""

    mm: Decimal
    padded: bool = False
    bare: bool = False
    places: int = 0

    @classmethod
    def of(cls, mm: float | Decimal, places: int | None = None, *, bare: bool = False) -> Length:
        """Round a length to some decimals. Without ``places``, a float keeps six digits."""
        spec = f".{places}f" if places is not None else "g" if isinstance(mm, float) else ""
        return cls(Decimal(format(mm, spec)), bare=bare, places=places or 0)

    def shown(self, convention: Convention) -> str:
        return convention.lengths(self.mm, padded=self.padded, bare=self.bare, places=self.places)


@dataclass(frozen=True)
class LengthRange(Value):
    """Two lengths with equally many decimals, such as ``0.010 … 0.059 mm``."""

    low_mm: Decimal
    high_mm: Decimal
    bare: bool = False
    places: int = 0

    def shown(self, convention: Convention) -> str:
        ends = self.low_mm, self.high_mm
        return convention.lengths(*ends, padded=True, bare=self.bare, places=self.places)


@dataclass(frozen=True)
class WrittenLength(Value):
    """A bare length whose sign and decimals are already chosen, such as ``+0.030``."""

    text: str

    def shown(self, convention: Convention) -> str:
        if convention.unit is Unit.MILLIMETRE:
            return self.text
        return "+" * self.text.startswith("+") + convention.lengths(Decimal(self.text))


@dataclass(frozen=True)
class Number(Value):
    """A number that is no length, such as a temperature, with every digit that it has."""

    value: Decimal

    def shown(self, convention: Convention) -> str:
        return plain(self.value)


@dataclass(frozen=True)
class Deviations(Value):
    """Millimetres as a designation has them. A ``bare`` text names its unit only beside inches."""

    text: str
    bare: bool = True

    def shown(self, convention: Convention) -> str:
        return self.text if self.bare and convention.unit is Unit.MILLIMETRE else f"{self.text} mm"


class Message(str):
    """A text for people. The template is a literal, with ``{}`` for each value.

    A value is a ``Value``, a number, another message, or a user's text, which is never translated.
    Any other object stands for its ``str``, which may be a message too. ``sense`` tells apart two
    meanings of one English template.

    Scripts get messages as strings, so a message is also its own text under the default
    convention. A string operation returns plain English: use this module's functions instead.
    """

    __slots__ = ("sense", "template", "values")
    template: str
    values: tuple[object, ...]
    sense: str

    def __new__(cls, template: str, *values: object, sense: str = "") -> Message:
        quotes = "!r" in template
        kept = tuple(_frozen(each, quotes) for each in values)
        message = super().__new__(cls, _filled(template, kept, DEFAULT))
        message.template, message.values, message.sense = template, kept, sense
        return message

    def __getnewargs_ex__(self) -> tuple[tuple[object, ...], dict[str, str]]:
        return (self.template, *self.values), {"sense": self.sense}

    def __str__(self) -> Message:
        return self

    def shown(self, convention: Convention) -> str:
        """Write the message in a convention's language and unit."""
        if convention is DEFAULT:
            return str.__str__(self)
        local = translations(convention.language).get((self.template, self.sense), self.template)
        return _filled(local, self.values, convention)


def shown(text: str, convention: Convention) -> str:
    """Write a message under a convention. Any other text is a user's, and stays as it is."""
    return text.shown(convention) if isinstance(text, Message) else text


def verbatim(text: object) -> Message:
    """Return a name, a designation or a value where a message is needed."""
    return text if isinstance(text, Message) else Message("{}", text)


def joined(joint: Message, parts: Iterable[object]) -> Message:
    """Join the parts that are not empty with a joint such as ``Message(" and ")``."""
    kept = tuple(part for part in map(verbatim, parts) if part)
    return kept[0] if len(kept) == 1 else verbatim(_Joined(joint, kept))


def sentences(parts: Iterable[object]) -> Message:
    """Join sentences that have no full stop: ``One. Two``."""
    return joined(Message(". "), parts)


def listing(parts: Iterable[object]) -> Message:
    """Join with commas: ``one, two, three``."""
    return joined(Message(", "), parts)


def capitalised(text: Message) -> Message:
    """Return a message that starts with a capital letter in any language."""
    return restyled(text, _with_capital)


def restyled(text: object, style: Callable[[str], str]) -> Message:
    """Return a message whose text goes through ``style`` in any language, such as ``str.upper``."""
    return verbatim(_Restyled(verbatim(text), style))


def _with_capital(text: str) -> str:
    return text[:1].upper() + text[1:]


@dataclass(frozen=True)
class _Joined(Value):
    joint: Message
    parts: tuple[Message, ...]

    def shown(self, convention: Convention) -> str:
        return self.joint.shown(convention).join(part.shown(convention) for part in self.parts)


@dataclass(frozen=True)
class _Restyled(Value):
    text: Message
    style: Callable[[str], str]

    def shown(self, convention: Convention) -> str:
        return self.style(self.text.shown(convention))


@dataclass(frozen=True)
class _Frozen:
    """What an object said when the message was made. The object may be changed or deleted later."""

    text: str
    source: str

    def __repr__(self) -> str:
        return self.source

    def __format__(self, spec: str) -> str:
        return format(self.text, spec)


_KEPT = str, Value, numbers.Number, _Frozen


def _frozen(value: object, quotes: bool) -> object:
    if isinstance(value, _KEPT) and not isinstance(value, Enum):
        return value
    text = str(value)
    return _Frozen(text, repr(value)) if quotes else text


def _filled(template: str, values: tuple[object, ...], convention: Convention) -> str:
    return template.format(*(_argument(value, convention) for value in values))


def _argument(value: object, convention: Convention) -> object:
    if isinstance(value, Message | Value):
        return value.shown(convention)
    if isinstance(value, _Frozen):
        return _Frozen(shown(value.text, convention), value.source)
    return value


NOTHING = Message("")
