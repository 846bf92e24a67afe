# SPDX-License-Identifier: LGPL-2.1-or-later
"""Print to a terminal of any encoding."""

from __future__ import annotations

import os
import re
from collections.abc import Iterable
from typing import TextIO

_CONTROL = re.compile(r"[\x00-\x1f\x7f-\x9f]")
_STAND_INS = {
    **dict.fromkeys("⌀Ø", "dia "),
    **dict.fromkeys("−–", "-"),
    "±": "+/-",
    "…": "to",
    "µ": "u",
    "×": "x",
    "°": " deg",
    "σ": " sigma",
}


def show(lines: Iterable[str], stream: TextIO) -> None:
    """Print lines. A control character in a label is shown as a space, not obeyed.

    Raises ``OSError`` if the stream cannot take them, unless its reader has closed a pipe.
    """
    text = "".join(_CONTROL.sub(" ", line) + "\n" for line in lines)
    encoding = stream.encoding or "utf-8"
    for symbol, stand_in in _STAND_INS.items():
        if not symbol.encode(encoding, "ignore"):
            text = text.replace(symbol, stand_in)
    try:
        stream.write(text.encode(encoding, "backslashreplace").decode(encoding))
        stream.flush()
    except OSError as error:
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())  # Python flushes again at exit
        if not isinstance(error, BrokenPipeError):
            raise
