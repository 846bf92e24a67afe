# SPDX-License-Identifier: LGPL-2.1-or-later
"""A stack-up that finds its links in the model, or one whose links are typed."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from typing import ClassVar

from tolerancewb.engine.chains.chain import Chain
from tolerancewb.engine.chains.exact import exact_outcome
from tolerancewb.engine.chains.judging import sample
from tolerancewb.engine.chains.monte_carlo import DEFAULT_SAMPLES
from tolerancewb.engine.chains.outcomes import Prediction
from tolerancewb.engine.chains.result import ChainResult
from tolerancewb.engine.errors import ToleranceError
from tolerancewb.engine.messages import Message, sentences
from tolerancewb.engine.status import STACK_UPS, Finding, Result
from tolerancewb.model.assembly.picks import Located
from tolerancewb.model.ends import stored_ends
from tolerancewb.model.handlers import Highlight, KindHandler, Role, Scope
from tolerancewb.model.kinds.stack_up.checking import (
    DeclaredStackUp,
    advice,
    all_stack_ups,
    assumptions,
    explained,
)
from tolerancewb.model.kinds.stack_up.tracing import pins
from tolerancewb.model.kinds.stack_up.tracing.joints import joint_settings
from tolerancewb.model.kinds.stack_up.tracing.loops import over_dimensioned
from tolerancewb.model.objects import ShapeObject, finding
from tolerancewb.model.progress import tick
from tolerancewb.model.snapshot import ToleranceModel
from tolerancewb.model.storage import store
from tolerancewb.model.storage.schema import (
    HIDDEN,
    INPUT,
    REQUIREMENT,
    RESULT,
    STATE,
    TWO_PLACED_FACES,
    Kind,
    Property,
)

_CHAIN: list[Property] = [
    *REQUIREMENT,
    ("Links", "String", RESULT | HIDDEN, "The links that are not in the model"),
    ("Method", "String", INPUT, "worst case, rss, statistical, mean shift or ppm"),
    ("MaxPpm", "Float", INPUT, "For the method ppm: how many in a million may be outside"),
    ("Drift", "Float", INPUT, "For the method mean shift: how far a mean may wander"),
    ("NominalValue", "Distance", RESULT, "The nominal closing link"),
    ("RssMinimum", "Distance", RESULT, "The smallest value by root sum of squares"),
    ("RssMaximum", "Distance", RESULT, "The largest value by root sum of squares"),
    ("Mean", "Distance", RESULT, "The mean of the closing link"),
    ("Sigma", "Distance", RESULT, "The standard deviation of the closing link"),
    ("Ppm", "Float", RESULT, "How many in a million are outside. All, while it is broken"),
    ("Passed", "Bool", RESULT, "Whether it neither fails nor is broken"),
]


class StackUpHandler(KindHandler[DeclaredStackUp]):
    properties: ClassVar = {
        Kind.CHAIN: [
            *STATE,
            *TWO_PLACED_FACES,
            *_CHAIN,
            ("Side", "Integer", RESULT | HIDDEN, "0 for a plane or an axis, ±1 for a flank"),
            ("Side2", "Integer", RESULT | HIDDEN, "The same for the second face"),
            (
                "Direction",
                "Vector",
                RESULT | HIDDEN,
                "In the first part's frame; zero if automatic",
            ),
            ("PinnedPath", "String", RESULT | HIDDEN, "The faces that the stack-up must pass"),
            ("Reversed", "Bool", INPUT, "Whether the gap counts against the first face's normal"),
        ],
        Kind.TYPED_CHAIN: [
            *STATE,
            *_CHAIN,
            ("Formula", "String", INPUT, "The closing link, unless it is the sum of the links"),
        ],
    }
    icon = "NewStackup"
    scope = Scope.NEIGHBOURS
    topic = STACK_UPS
    has_conditions = True

    def read(self, model: ToleranceModel) -> list[DeclaredStackUp]:
        return all_stack_ups(model)

    def judge(self, model: ToleranceModel, declared: DeclaredStackUp) -> ChainResult:
        return declared.result

    def explain(self, model: ToleranceModel, pictures: bool) -> list[Result]:
        stack_ups, results = all_stack_ups(model), list[Result]()
        for done, declared in enumerate(stack_ups):
            tick(done, len(stack_ups), declared.result.name)
            results.append(explained(model, declared, pictures=pictures))
        return results

    def notes(self, model: ToleranceModel) -> Iterator[Finding]:
        yield from over_dimensioned(model)
        for declared in all_stack_ups(model):
            for message in advice(declared.tracer) if declared.tracer else ():
                yield finding(declared.obj, message)

    def other_parts(
        self, model: ToleranceModel, declared: DeclaredStackUp
    ) -> set[ShapeObject] | None:
        return declared.tracer.searched_parts() if declared.tracer else set()

    def other_inputs(self, model: ToleranceModel) -> object:
        return joint_settings(model)

    def show(self, model: ToleranceModel, declared: DeclaredStackUp) -> None:
        if declared.tracer:
            store.update(declared.obj, PinnedPath=pins.to_text(declared.tracer.spec.pinned))
        found = declared.result.analysis
        outcome = _outcome(declared.found.chain) if declared.found else None
        store.complete(declared.obj)
        store.update(
            declared.obj,
            NominalValue=float(found.nominal_mm) if found else 0.0,
            Minimum=float(found.worst_case.minimum_mm) if found else 0.0,
            Maximum=float(found.worst_case.maximum_mm) if found else 0.0,
            RssMinimum=round(float(found.rss.minimum_mm), 9) if found else 0.0,
            RssMaximum=round(float(found.rss.maximum_mm), 9) if found else 0.0,
            Mean=round(outcome.mean, 9) if outcome else 0.0,
            Sigma=round(outcome.sigma, 9) if outcome else 0.0,
            Ppm=round(outcome.ppm, 6) if outcome else 1e6,
            Passed=declared.result.passed,
        )

    def remark(self, model: ToleranceModel, declared: DeclaredStackUp) -> Message:
        return sentences(assumptions(declared.tracer) if declared.tracer else ())

    def highlights(self, model: ToleranceModel, declared: DeclaredStackUp) -> Iterator[Highlight]:
        if declared.obj.ToleranceKind == Kind.CHAIN:
            with suppress(ToleranceError):  # its result says that it is broken
                yield from map(_highlight, stored_ends(model, declared.obj))
        for step in declared.tracer.route.steps if declared.tracer else ():
            role = Role.ASSUMED if step.link.assumed else Role.PASSED
            yield from (_highlight(end, role) for end in (step.start, step.end))


def _highlight(end: Located, role: Role = Role.JUDGED) -> Highlight:
    return Highlight(end.instance.part, (end.feature,), instance=end.instance, role=role)


def _outcome(chain: Chain) -> Prediction | None:
    try:
        if chain.formula:
            return sample(chain, chain.links, DEFAULT_SAMPLES, 0)
        return exact_outcome(chain.links, chain.requirement, curve=False)
    except ToleranceError:
        return None


HANDLER = StackUpHandler()
