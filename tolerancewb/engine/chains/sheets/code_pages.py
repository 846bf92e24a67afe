# SPDX-License-Identifier: LGPL-2.1-or-later
"""The text of a file, in each encoding that it may have."""

from __future__ import annotations

import codecs
import re
from contextlib import suppress

from tolerancewb.engine.errors import FileError
from tolerancewb.engine.messages import Message

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_SAMPLE_LENGTH = 5000
_SYMBOLS = "±°µμØøφΦ×–—−－＋‘’“”„€²³·\u00a0"
_WESTERN = "äöüßÄÖÜàáâãåæçèéêëìíîïñòóôõùúûÀÅÇÉÈÑœ"
_LATIN_WORD = r"(?=.*[A-Za-z])(?!.*[{0}]{{3}})[A-Za-z{0}]+"
# The first bytes of each two-byte code page's common characters.
_COMMON_LEADS = {
    "gb18030": (*range(0xA1, 0xA4), *range(0xB0, 0xD8)),
    "cp932": tuple(range(0x81, 0x99)),
    "cp950": tuple(range(0xA1, 0xC7)),
    "cp949": (*range(0xA1, 0xA4), *range(0xB0, 0xC9)),
}
# The words that each one-byte code page is likely to hold.
_WORDS = {
    "cp1252": _LATIN_WORD.format(_WESTERN),
    "cp1251": "[А-ЯЁ]?[а-яё]+|[А-ЯЁ]+",
    "cp1250": _LATIN_WORD.format(f"{_WESTERN}ý\u0100-\u017f"),
    "cp850": _LATIN_WORD.format(_WESTERN),
    "mac_roman": _LATIN_WORD.format(_WESTERN),
}


def decodings(data: bytes, encoding: str | None) -> dict[str, str]:
    """Return the different texts that the bytes can be, by their code pages, the likeliest first.

    If the encoding is given, or is Unicode, there is one text and its code page is ``""``.
    """
    encoding = next((name for mark, name in _MARKS if data.startswith(mark)), encoding)
    if not encoding and data[:1000].count(0) > len(data[:1000]) / 8:
        big = data[:1000:2].count(0) > data[1:1000:2].count(0)
        encoding = "utf-16-be" if big else "utf-16-le"
    try:
        return {"": data.decode(encoding or "utf-8")}
    except LookupError:
        raise FileError(
            Message("{!r} is not an encoding, such as cp1252 or gbk", encoding)
        ) from None
    except UnicodeError as error:
        if encoding:
            row = data[: getattr(error, "start", 0)].count(b"\n") + 1
            raise FileError(Message("row {} is not {} text", row, encoding)) from error
    pages: dict[str, str] = {}
    for page in ("cp1252", *_COMMON_LEADS, *_WORDS):
        with suppress(UnicodeError):
            pages.setdefault(data.decode(page), page)
    ranked = sorted(pages, key=lambda text: -_likelihood(text, pages[text]))
    return {pages[text]: text for text in ranked}


def _likelihood(text: str, page: str) -> float:
    """Return the share of a text's characters beyond ASCII that are usual in its code page."""
    start = next(index for index, character in enumerate(text) if not character.isascii())
    text = text[max(start - 20, 0) : start + _SAMPLE_LENGTH]
    foreign = [character for character in text if not character.isascii()]
    if page in _COMMON_LEADS:
        codes = (each.encode(page, "replace") for each in foreign if each not in _SYMBOLS)
        lowest = 0xA1 if page in ("gb18030", "cp949") else 0x40
        usual = sum(len(c) == 2 and c[0] in _COMMON_LEADS[page] and c[1] >= lowest for c in codes)
    else:
        words = re.findall(rf"[^\W\d_{_SYMBOLS}]{{1,40}}", text)
        likely = "".join(word for word in words if re.fullmatch(_WORDS[page], word))
        usual = sum(not character.isascii() for character in likely)
    return (usual + sum(character in _SYMBOLS for character in foreign)) / len(foreign)
