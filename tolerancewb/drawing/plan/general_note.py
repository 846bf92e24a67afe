# SPDX-License-Identifier: LGPL-2.1-or-later
"""What a page says of its general tolerance: in the title block, or else in a text beside it."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from tolerancewb.drawing.objects import DrawPage, views_of
from tolerancewb.drawing.stored.pages import convention_of, notes_on, title_fields
from tolerancewb.drawing.views.projection import ProjectedView
from tolerancewb.engine.convention import Convention
from tolerancewb.engine.errors import ModelError
from tolerancewb.engine.general.grades import note_of
from tolerancewb.engine.messages import Message, joined, shown
from tolerancewb.engine.status import Finding
from tolerancewb.model.kinds.part.general import general_of
from tolerancewb.model.kinds.part.thermal import settings_in
from tolerancewb.model.kinds.stack_up.checking import judge_stored
from tolerancewb.model.objects import id_of
from tolerancewb.model.snapshot import ToleranceModel
from tolerancewb.model.storage import store
from tolerancewb.model.storage.store import Kind

GENERAL_TOLERANCES = Message("General tolerances")
_MIXED = Message("see part drawings")
_STATED = re.compile(
    r"(?:(?:DIN|EN|ISO|GB/?T?)\s*)*(2768|1804|13914)(?:[-–][12]\b)?"
    r"(?:[:\-–—]\d{4})?[\s:,\-–—−]*"
    r"(?:class\s+)?([sf]t\d+|[fmcv])(?:[hkl]E?|edium|ine|oarse)?\b",
    re.IGNORECASE,
)
_GEOMETRIC = re.compile(
    r"(?:2768|1184)[\d\s:,\-–—−]*(?:class\s+)?[fmcv]?[ -]?([hkl])E?\b", re.IGNORECASE
)


@dataclass(frozen=True)
class PlannedNote:
    """The note that names a page's general tolerance, and where it has to be written."""

    text: str
    fields: Mapping[str, str]
    """The fields of the title block that change, with their new texts."""
    is_added: bool = False
    """Whether the page needs a text for it, because its title block has no such field."""
    notices: tuple[Finding, ...] = ()


def plan_note(page: DrawPage, model: ToleranceModel) -> PlannedNote:
    """Give a page its note. Of the user's words, only a wrong class in the field is replaced."""
    field, drawn, said = _field(page), _drawn(page, model), _said(page)
    note = _note(page, drawn)
    if not field:
        is_stated = any(_STATED.search(text) or note in text for text in _texts(page))
        return PlannedNote(note, {}, is_added=not is_stated)
    if said.strip("-–— ") and not _contradicts(page, drawn, said):
        return PlannedNote(note, {})
    match = _STATED.search(said)
    if match is None:
        return PlannedNote(note, {field: note})
    text = _corrected(said, match, note)
    message = Message("The title block said “{}”. It now says “{}”, as the model does", said, text)
    return PlannedNote(note, {field: text}, notices=(_finding(page, message),))


def plan_following_note(page: DrawPage, model: ToleranceModel) -> PlannedNote | None:
    """Change a note with the setting, unless the user has reworded it. ``None`` if that stays."""
    old = getattr(page, "GeneralNote", "")
    if not old or old == (new := _note(page, _drawn(page, model))):
        return None
    return PlannedNote(new, {_field(page): new} if _said(page) == old else {})


def note_line(note: str, convention: Convention) -> str:
    """Return a note with its heading, as it stands outside the title block."""
    return f"{GENERAL_TOLERANCES.shown(convention)} {note}"


def note_doubts(page: DrawPage, model: ToleranceModel) -> list[Finding]:
    """Name all that a page says of general tolerances other than the model's."""
    return [_finding(page, text) for text in _disagreements(page, model, foreign=True)]


def note_problems(page: DrawPage, model: ToleranceModel) -> list[Finding]:
    """Name the notes on an annotated page that contradict the model."""
    if not getattr(page, "GeneralNote", ""):
        return []
    foreign = bool(_foreign(page, model)) and _is_assumed(model)
    name = Message("{} on {}", GENERAL_TOLERANCES, page.Label)
    return [Finding(name, text, id_of(page)) for text in _disagreements(page, model, foreign)]


def _finding(page: DrawPage, message: Message) -> Finding:
    return Finding(GENERAL_TOLERANCES, message, id_of(page))


def _disagreements(page: DrawPage, model: ToleranceModel, foreign: bool) -> Iterator[Message]:
    drawn = _drawn(page, model)
    wanted = joined(Message(" and "), drawn)
    wrong = [text for text in _texts(page) if _contradicts(page, drawn, text)]
    for text in filter(None, (*wrong, _foreign(page, model) if foreign else "")):
        yield Message(
            "The page says “{}”, but the model takes {}. Change one of them", text, wanted
        )


def _drawn(page: DrawPage, model: ToleranceModel) -> list[str]:
    """Return the general tolerances of the parts on a page; without parts, the document's."""
    found = set()
    if any(record.GeneralTolerance for record in settings_in(model).values()):
        for instance in (i for view in views_of(page) for i in ProjectedView(view).instances):
            try:
                grade = general_of(model, instance).grade
                found.add(note_of(grade, store.geometric_class(page.Document)))
            except ModelError:  # the check names the part; the page must claim no class for it
                found.add(_MIXED)
    return sorted(found) or [store.general_note(page.Document)]


def _note(page: DrawPage, drawn: list[str]) -> str:
    return shown(drawn[0] if len(drawn) == 1 else _MIXED, convention_of(page))


def _stated(text: str) -> set[tuple[str, str]]:
    """Return the number of each standard that a text names, with its class."""
    return {(number, name.lower()) for number, name in _STATED.findall(text)}


def _contradicts(page: DrawPage, drawn: list[str], text: str) -> bool:
    if not (stated := _stated(text)):
        return False
    wanted = ", ".join(drawn)
    classes = _geometric(text) or _geometric(" | ".join(_texts(page)))
    differs = stated != _stated(wanted) or not _geometric(wanted) <= classes
    return _MIXED in drawn or differs


def _geometric(text: str) -> set[str]:
    """Return the classes H, K and L that a text names."""
    return {letter.upper() for letter in _GEOMETRIC.findall(text)}


def _corrected(said: str, match: re.Match[str], note: str) -> str:
    """Change only the class if that is enough, which keeps the DIN and the K of a user's note."""
    wanted = _STATED.search(note)
    if not _geometric(note) <= _geometric(said):
        end = max(each.end() for each in (match, *_GEOMETRIC.finditer(said)))
        return f"{said[: match.start()]}{note}{said[end:]}"
    if wanted and wanted[1] == match[1]:
        return f"{said[: match.start(2)]}{wanted[2]}{said[match.end(2) :]}"
    return f"{said[: match.start()]}{note}{said[match.end() :]}"


def _foreign(page: DrawPage, model: ToleranceModel) -> str:
    """Return what the field says, if that names no general tolerance."""
    said = _said(page)
    return "" if _STATED.search(said) or said == _note(page, _drawn(page, model)) else said


def _is_assumed(model: ToleranceModel) -> bool:
    """Whether the result of a stack-up rests on the general tolerance."""
    found = (judge_stored(model, obj)[0].analysis for obj in store.stored(model.doc, Kind.CHAIN))
    return any(link.assumed and link.size.tolerance for a in found if a for link in a.links)


def _field(page: DrawPage) -> str:
    names = [name for name in sorted(title_fields(page)) if "toler" in name.casefold()]
    return min(names, key=lambda name: "general" not in name.casefold(), default="")


def _texts(page: DrawPage) -> list[str]:
    return [*title_fields(page).values(), *(" ".join(note.Text) for note in notes_on(page))]


def _said(page: DrawPage) -> str:
    return title_fields(page).get(_field(page), "").strip()
