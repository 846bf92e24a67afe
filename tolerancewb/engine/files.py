# SPDX-License-Identifier: LGPL-2.1-or-later
"""Files on the disk: writing one whole or not at all, and naming the source of a result."""

from __future__ import annotations

import hashlib
import os
import shutil
import time
from dataclasses import dataclass
from datetime import datetime
from functools import lru_cache
from pathlib import Path
from uuid import uuid4

from tolerancewb.engine.errors import FileError
from tolerancewb.engine.messages import Message

_IN_USE = 5, 32
"""Windows' codes for "Access is denied" and for a sharing violation."""
_PAUSES_S = 0.05, 0.15, 0.3
_CLOSE_IT = Message(
    "it is open in another program, such as Excel or a PDF reader. Close it there and "
    "try again, or choose another name"
)


def require_writable(target: Path) -> Path:
    """Refuse a path at which no file can be written."""
    try:
        if not target.parent.is_dir():
            raise FileError(
                Message("Cannot write {}: there is no folder {}", target, target.parent)
            )
        if target.exists() and not target.is_file():
            raise FileError(Message("Cannot write {}: it is a folder or a device", target))
        if target.exists() and not os.access(target, os.W_OK):
            raise FileError(Message("Cannot write {}: it is read-only", target))
        if not os.access(Path(os.path.realpath(target)).parent, os.W_OK):
            raise FileError(Message("Cannot write {}: its folder is read-only or missing", target))
    except OSError as error:
        raise FileError(Message("Cannot write {}: {}", target, error.strerror)) from error
    return target


def replace_file(target: Path, content: bytes) -> Path:
    """Write a file whole or not at all."""
    try:
        _replace(Path(os.path.realpath(target)), content)
    except OSError as error:
        raise FileError(Message("Cannot write {}: {}", target, error.strerror)) from error
    return target


def _move_over(draft: Path, target: Path) -> None:
    """Windows refuses while any program has the file open. A virus scanner soon lets go."""
    for pause_s in (*_PAUSES_S, None):
        try:
            draft.replace(target)
            return
        except PermissionError as error:
            if getattr(error, "winerror", None) not in _IN_USE:
                raise
            if pause_s is None:
                raise PermissionError(error.errno, _CLOSE_IT) from error
            time.sleep(pause_s)


def _replace(target: Path, content: bytes) -> None:
    draft = target.with_name(f".{uuid4().hex}.part")
    try:
        with draft.open("xb") as file:
            file.write(content)
            file.flush()
            os.fsync(file.fileno())
        if target.exists():
            shutil.copymode(target, draft)
        _move_over(draft, target)
    finally:
        draft.unlink(missing_ok=True)


_CHUNK_BYTES = 1 << 20


@dataclass(frozen=True)
class SourceFile:
    """A file as it is on the disk."""

    name: str
    sha256: str
    date: datetime
    """When it was last written, in the machine's time zone."""
    unsaved: bool | None = False
    """Whether the open document differs from the file. ``None`` if FreeCAD does not tell."""


def source_of(path: str | os.PathLike[str], unsaved: bool | None = False) -> SourceFile | None:
    """Describe a file. ``None`` stands for one that is not there, or cannot be read."""
    file = Path(path).absolute()
    try:
        if not file.is_file():
            return None
        state = file.stat()
        digest = _digest(file, (state.st_mtime_ns, state.st_ctime_ns, state.st_size))
    except OSError:
        return None
    return SourceFile(
        file.name, digest, datetime.fromtimestamp(state.st_mtime).astimezone(), unsaved
    )


@lru_cache(maxsize=8)
def _digest(file: Path, _version: tuple[int, ...]) -> str:
    digest = hashlib.sha256()
    with file.open("rb") as stream:
        while chunk := stream.read(_CHUNK_BYTES):
            digest.update(chunk)
    return digest.hexdigest()
