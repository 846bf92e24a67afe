# SPDX-License-Identifier: LGPL-2.1-or-later
from decimal import Decimal

import pytest

import tolerancewb as tw
from tolerancewb.engine.chains.chain import Chain
from tolerancewb.engine.chains.evaluation import evaluate
from tolerancewb.engine.chains.links import Link
from tolerancewb.engine.chains.result import ChainResult
from tolerancewb.engine.pmi.results import SizeResult
from tolerancewb.engine.pmi.tolerances import Dimension, Feature, Tolerance
from tolerancewb.engine.requirement import Requirement
from tolerancewb.engine.results import CheckResult, FitResult, judge_fit
from tolerancewb.engine.sizes.limits import Limits
from tolerancewb.engine.status import SIZES, Finding, ObjectId, Status


@pytest.fixture
def make_result():
    """Builds a result with every state in it; ``mark`` is added to each text of the user's."""

    def make(mark=""):
        spacer = Limits(Decimal("24.6"), Decimal("0.2"), Decimal("-0.2"), source="ISO 2768-1")
        links = [
            Link(f"Housing{mark}", tw.limits("40 +0.1/0")),
            Link(f"Bearing{mark}", tw.limits("15 0/-0.12"), Decimal(-1)),
            Link(f"Spacer{mark}", spacer, Decimal(-1), assumed=True),
        ]
        gone, parts = f"Its face is gone{mark}", (f"Housing{mark}", f"Sleeve{mark}")
        faces = Feature(ObjectId("Gearbox", "Housing"), (3,))
        bore = Tolerance(faces, Dimension(tw.limits("52H7"), "⌀"))
        return CheckResult(
            f"Gearbox{mark}",
            (
                SizeResult(SIZES, f"Bore{mark}", parts[0], "hole", bore, is_diameter=True),
                SizeResult(SIZES, f"Pin{mark}", parts[1], "shaft", None, gone, is_diameter=True),
                judge_fit(f"Slide{mark}", *parts, tw.fit("52H7/g6"), Requirement.between(0, None)),
                judge_fit(f"Press{mark}", *parts, tw.fit("25H7/p6"), Requirement()),
                FitResult(f"Dowel{mark}", *parts, None, Requirement(), Status.BROKEN, gone),
                evaluate(Chain(tuple(links), f"End play{mark}", Requirement.between(0.1, 0.6))),
                ChainResult(f"Lid gap{mark}", None, Requirement(), Status.BROKEN, gone),
            ),
            (Finding(f"Pin{mark}", gone),),
            (Finding(f"Cover{mark}", f"Has no fit yet{mark}"),),
        )

    return make
