# SPDX-License-Identifier: LGPL-2.1-or-later
"""Which file a result was made from."""

from __future__ import annotations

import hashlib
import os
from dataclasses import dataclass
from datetime import datetime
from functools import lru_cache
from pathlib import Path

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
