# SPDX-License-Identifier: LGPL-2.1-or-later
"""Save a document under another name, looking as it did and still finding its linked files."""

from __future__ import annotations

import io
import os
import re
import tempfile
import zipfile
from html import escape, unescape
from pathlib import Path
from xml.etree import ElementTree

from tolerancewb.engine.errors import FileError
from tolerancewb.engine.messages import Message
from tolerancewb.model.objects import Document, DocumentObject
from tolerancewb.model.shapes.history import successor

_FILE_LINK = re.compile(r'(<XLink file=")([^"]+)')
_ADDRESS = re.compile(r'(name="\w+Elsewhere"[^>]*>\s*<String value=")([^"]+)(?=#[^"#]*#[^"#]*")')


def show_as_saved(doc: Document) -> None:
    """Show the parts of a file that was saved without the GUI, which opens it with all hidden."""
    with zipfile.ZipFile(doc.FileName) as archive:
        if "GuiDocument.xml" in archive.namelist():
            return
        contents = ElementTree.fromstring(archive.read("Document.xml"))
    for saved in contents.iterfind("ObjectData/Object"):
        obj = doc.getObject(saved.get("name", ""))
        flag = saved.find("Properties/Property[@name='Visibility']/Bool")
        if obj is not None and obj.ViewObject is not None and flag is not None:
            obj.ViewObject.Visibility = flag.get("value") == "true" and not _is_scaffolding(obj)


def copy_for(doc: Document, folder: Path) -> bytes:
    """Return the contents of an FCStd file that is to be kept in this folder."""
    packed = io.BytesIO()
    with tempfile.TemporaryDirectory() as scratch:
        draft = Path(scratch, "copy.FCStd")
        try:
            doc.saveCopy(str(draft))
            with zipfile.ZipFile(draft) as old, zipfile.ZipFile(packed, "w") as new:
                for member in old.infolist():  # FreeCAD reads them in this order
                    content = old.read(member)
                    if member.filename == "Document.xml" and doc.FileName:
                        content = _relinked(content, Path(doc.FileName).parent, folder)
                    new.writestr(member.filename, content, zipfile.ZIP_DEFLATED)
        except (OSError, RuntimeError, zipfile.BadZipFile) as error:
            raise FileError(Message("Cannot save a copy of {}: {}", doc.Label, error)) from error
    return packed.getvalue()


def _is_scaffolding(obj: DocumentObject) -> bool:
    """Whether the GUI would have hidden an object when the next step was built on it."""
    following = successor(obj)
    if following is not None:
        return getattr(following, "Tip", None) is not obj
    is_used_sketch = obj.isDerivedFrom("Part::Part2DObject") and any(
        user.isDerivedFrom("Part::Feature") and not user.isDerivedFrom("PartDesign::Body")
        for user in obj.InList
    )
    return bool(is_used_sketch or obj.isDerivedFrom("App::Origin"))


def _relinked(xml: bytes, old: Path, new: Path) -> bytes:
    """FreeCAD keeps a link's path relative to the folder from which the file was opened."""

    def moved(match: re.Match[str]) -> str:
        file = Path(unescape(match[2]))
        if not file.is_absolute():
            file = Path(os.path.realpath(os.path.normpath(old / file)))
            if file.drive == new.drive:
                file = Path(os.path.relpath(file, new))
        return match[1] + escape(file.as_posix())

    return _ADDRESS.sub(moved, _FILE_LINK.sub(moved, xml.decode())).encode()
