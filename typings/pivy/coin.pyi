"""The nodes and fields that the workbench uses."""

from collections.abc import Sequence
from typing import Generic, TypeVar

_T = TypeVar("_T")

class SbVec3f:
    def __init__(self, x: float, y: float, z: float, /) -> None: ...
    def getValue(self) -> Sequence[float]: ...

class SbRotation:
    def __init__(self, start: SbVec3f, end: SbVec3f, /) -> None: ...
    def getValue(self) -> Sequence[float]: ...

class SbMatrix:
    def __init__(self, *elements: float) -> None: ...

class _Field(Generic[_T]):
    def getValue(self) -> _T: ...
    def setValue(self, value: _T | float, /, *further: float) -> None: ...
    def setValues(self, start: int, count: int, values: Sequence[_T], /) -> None: ...
    def set(self, text: str, /) -> bool: ...

class SoType:
    @staticmethod
    def fromName(name: str, /) -> SoType: ...
    def createInstance(self) -> SoNode: ...

class SoNode:
    def setName(self, name: str, /) -> None: ...
    def ref(self) -> None: ...
    def unref(self) -> None: ...

class SoGroup(SoNode):
    def addChild(self, child: SoNode, /) -> None: ...
    def findChild(self, child: SoNode, /) -> int: ...
    def removeChild(self, child: SoNode, /) -> None: ...
    def removeAllChildren(self) -> None: ...

class SoSeparator(SoGroup): ...
class SoAnnotation(SoSeparator): ...
class SoLineSet(SoNode): ...
class SoPointSet(SoNode): ...

class SoCamera(SoNode):
    """Only an orthographic one has ``height``, and only a perspective one ``heightAngle``."""

    position: _Field[SbVec3f]
    orientation: _Field[SbRotation]
    height: _Field[float]
    heightAngle: _Field[float]

class SoCone(SoNode):
    height: _Field[float]
    bottomRadius: _Field[float]

class SoCoordinate3(SoNode):
    point: _Field[tuple[float, float, float]]

class SoCylinder(SoNode):
    height: _Field[float]
    radius: _Field[float]

class SoDrawStyle(SoNode):
    lineWidth: _Field[float]
    pointSize: _Field[float]

class SoImage(SoNode):
    image: _Field[bytes]

class SoIndexedFaceSet(SoNode):
    coordIndex: _Field[int]

class SoLightModel(SoNode):
    BASE_COLOR: int
    model: _Field[int]

class SoMaterial(SoNode):
    diffuseColor: _Field[SbVec3f]
    emissiveColor: _Field[SbVec3f]
    transparency: _Field[float]

class SoMatrixTransform(SoNode):
    matrix: _Field[SbMatrix]

class SoPickStyle(SoNode):
    UNPICKABLE: int
    style: _Field[int]

class SoRotation(SoNode):
    rotation: _Field[SbRotation]

class SoTranslation(SoNode):
    translation: _Field[SbVec3f]

class SoTransform(SoNode):
    translation: _Field[SbVec3f]
    rotation: _Field[SbRotation]
