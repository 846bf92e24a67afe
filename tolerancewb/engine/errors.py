# SPDX-License-Identifier: LGPL-2.1-or-later
"""Every way in which the workbench refuses."""

from __future__ import annotations

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from tolerancewb.engine.messages import Message


class ToleranceError(ValueError):
    """The base of every refusal. Its text names the cause."""

    def __init__(self, message: Message) -> None:
        super().__init__(message)
        self.message = message


class DesignationError(ToleranceError):
    """Text that is not a size, a class or a fit, or that contradicts itself."""


class OutOfScopeError(ToleranceError):
    """A value that the standard does not define."""


class ModelError(ToleranceError):
    """A face, part or stored object that cannot carry what was asked of it."""


class MissingLimitError(ModelError):
    """A calculation needs both limits of a stored size that has only one."""


class FileError(ToleranceError):
    """A file that cannot be read or written."""
