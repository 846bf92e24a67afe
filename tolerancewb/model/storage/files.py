# SPDX-License-Identifier: LGPL-2.1-or-later
"""Open a model file for reading. The file itself is never changed."""

from __future__ import annotations

import codecs
import re
import tempfile
import zipfile
import zlib
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from importlib import import_module
from os import PathLike
from pathlib import Path
from typing import cast
from xml.etree import ElementTree

import FreeCAD
import Import
import Part

from tolerancewb.engine.errors import FileError
from tolerancewb.engine.files import SourceFile, source_of
from tolerancewb.engine.messages import Message
from tolerancewb.model.objects import Document, ShapeObject, as_sentence, has_shape, open_documents
from tolerancewb.model.storage.links import missing_parts

MAX_BYTES = 2 * 1024**3
_ARCHIVE_ERRORS = (zipfile.BadZipFile, zlib.error, EOFError, KeyError, ElementTree.ParseError)


@contextmanager
def opened(path: str | PathLike[str]) -> Iterator[Document]:
    """Yield the document of an FCStd, STEP or BREP file, as saved, and close it afterwards."""
    file = Path(path)
    before = set(FreeCAD.listDocuments())
    try:
        try:
            doc = _reader(file)(file.absolute())
        except OSError as error:
            raise FileError(Message("Cannot read {}: {}", file, error.strerror or error)) from error
        except (FileError, RuntimeError, UnicodeError) as error:  # FreeCAD's are RuntimeErrors
            raise FileError(Message("Cannot read {}: {}", file, error)) from error
        yield doc
    finally:
        while new := set(FreeCAD.listDocuments()) - before:
            FreeCAD.closeDocument(new.pop())


def _reader(file: Path) -> Callable[[Path], Document]:
    size = file.stat().st_size
    if not file.is_file():
        raise FileError(
            Message("it is a folder") if file.is_dir() else Message("it is not a regular file")
        )
    if file.suffix.lower() not in _READERS:
        raise FileError(Message("a model's name ends in .FCStd, .step, .stp, .brep or .brp"))
    if not size:
        raise FileError(Message("it is empty"))
    _require_within_limit(size)
    return _READERS[file.suffix.lower()]


def _require_within_limit(size: int) -> None:
    if size > MAX_BYTES:
        raise FileError(Message("it holds more than {} GiB", MAX_BYTES // 1024**3))


def _read_document(file: Path) -> Document:
    contents = _contents(file)
    before = set(FreeCAD.listDocuments())
    doc = cast(Document, FreeCAD.openDocument(str(file)))
    _require_whole(doc, contents)
    for name, linked in open_documents().items():
        if name not in before and linked is not doc:
            try:
                _require_whole(linked, _contents(Path(linked.FileName)))
            except FileError as error:
                raise FileError(
                    Message("it links to {}, and {}", linked.FileName, error)
                ) from error
    return doc


def _require_whole(doc: Document, contents: ElementTree.Element) -> None:
    """Refuse a document that lost parts on opening: its tolerances would pass unseen."""
    for saved in contents.iterfind("Objects/Object[@type='Assembly::AssemblyObject']"):
        if doc.getObject(saved.get("name", "")) is None:
            raise FileError(Message("it holds an assembly that needs FreeCAD 1.0 or later"))
    for missing in missing_parts(doc):
        raise FileError(as_sentence(missing))


def _contents(file: Path) -> ElementTree.Element:
    """Return an archive's list of objects. FreeCAD would open a damaged one with parts missing."""
    try:
        with zipfile.ZipFile(file) as archive:
            _require_within_limit(sum(member.file_size for member in archive.infolist()))
            if damaged := archive.testzip():
                raise FileError(Message("it is damaged: {} inside it cannot be unpacked", damaged))
            return ElementTree.fromstring(archive.read("Document.xml"))
    except _ARCHIVE_ERRORS as error:
        raise FileError(Message("it is cut short, damaged or not a FreeCAD document")) from error


def _read_step(file: Path) -> Document:
    raw = file.read_bytes()
    text = _decode(raw)
    if "ISO-10303-21;" not in text[:4096]:
        raise FileError(Message("it is not a STEP file"))
    if "END-ISO-10303-21" not in text:
        raise FileError(Message("it is cut short: the end of the STEP data is missing"))
    clean = re.sub(r"[^\x00-\x7f]+", _step_escape, text.replace("\xa0", " ")).encode("ascii")
    doc = _new_document(file)
    with tempfile.TemporaryDirectory() as folder:
        source = file  # in its own folder it finds the files that it refers to
        if clean != raw:
            source = Path(folder, file.name)
            source.write_bytes(clean)
        importer = import_module("ImportGui") if FreeCAD.GuiUp else Import  # it reads colours too
        # FreeCAD 0.20 crashes on nested assemblies when it merges them.
        importer.insert(str(source), doc.Name, merge=False, useLinkGroup=False)
    return _with_solids(doc)


def _decode(raw: bytes) -> str:
    """Only names can be outside ASCII, so a wrong code page changes no size."""
    if raw.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return raw.decode("utf-16", "replace")
    if b"\0" in raw[:2]:
        return raw.decode("utf-16-le" if raw[0] else "utf-16-be", "replace")
    try:
        return raw.decode("utf-8-sig")
    except UnicodeDecodeError:
        return raw.removeprefix(codecs.BOM_UTF8).decode("cp1252", "replace")


def _step_escape(match: re.Match[str]) -> str:
    """Write characters as ISO 10303-21 does, which every FreeCAD reads alike."""
    return f"\\X2\\{match[0].encode('utf-16-be').hex().upper()}\\X0\\"


def _read_brep(file: Path) -> Document:
    text = _decode(file.read_bytes())
    if "CASCADE Topology" not in text[:4096]:
        raise FileError(Message("it is not a BREP file"))
    # The last record places the whole shape.
    if not re.search(r"\*\s+[-+ie]\d+ \d+[\s\d]*$", text[-4096:]):
        raise FileError(Message("it is cut short: the end of the BREP data is missing"))
    shape = Part.Shape()
    shape.importBrepFromString(text)
    doc = _new_document(file)
    part = cast(ShapeObject, doc.addObject("Part::Feature", "Shape"))
    part.Label, part.Shape = file.stem, shape
    return _with_solids(doc)


def _new_document(file: Path) -> Document:
    doc = cast(Document, FreeCAD.newDocument())
    doc.Label = file.stem
    return doc


def _with_solids(doc: Document) -> Document:
    if not any(has_shape(obj) and obj.Shape.Solids for obj in doc.Objects):
        raise FileError(Message("no solid could be read from it"))
    return doc


_READERS = {
    ".fcstd": _read_document,
    ".step": _read_step,
    ".stp": _read_step,
    ".brep": _read_brep,
    ".brp": _read_brep,
}


def document_source(doc: Document, documents: Sequence[Document]) -> SourceFile | None:
    """Describe a document's file. Only the GUI knows whether it or a linked one was changed."""
    unsaved = None
    if FreeCAD.GuiUp:
        shown = [import_module("FreeCADGui").getDocument(each.Name) for each in documents]
        unsaved = any(each.Modified for each in shown) if all(shown) else None
    return source_of(doc.FileName, unsaved) if doc.FileName else None
