# SPDX-License-Identifier: LGPL-2.1-or-later
"""Judge the stored stack-ups, and say what each takes for granted."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property

from tolerancewb.engine.chains.chain import Chain
from tolerancewb.engine.chains.evaluation import evaluate, judge
from tolerancewb.engine.chains.result import ChainResult
from tolerancewb.engine.decimals import snap
from tolerancewb.engine.errors import ToleranceError
from tolerancewb.engine.messages import Length, Message, joined, listing
from tolerancewb.engine.requirement import Requirement
from tolerancewb.engine.status import Status
from tolerancewb.model.kinds.fit.declared import all_fits
from tolerancewb.model.kinds.stack_up.sections import view_of
from tolerancewb.model.kinds.stack_up.sharing import fit_uses, with_consequences
from tolerancewb.model.kinds.stack_up.stored import CHAIN_KINDS, StoredChain, read_chain
from tolerancewb.model.kinds.stack_up.tracing.graph import ConnectionKind
from tolerancewb.model.kinds.stack_up.tracing.steps import generals_of
from tolerancewb.model.kinds.stack_up.tracing.tracer import Tracer
from tolerancewb.model.objects import StoredObject, id_of
from tolerancewb.model.snapshot import ToleranceModel, per_model
from tolerancewb.model.storage import store
from tolerancewb.model.storage.store import read_requirement


class DeclaredStackUp:
    """A stored stack-up, which is traced and judged when that is first asked for."""

    def __init__(self, model: ToleranceModel, obj: StoredObject) -> None:
        self._model, self.obj = model, obj

    @cached_property
    def _judged(self) -> tuple[ChainResult, StoredChain | None]:
        return judge_stored(self._model, self.obj)

    @property
    def result(self) -> ChainResult:
        """Its verdict."""
        return self._judged[0]

    @property
    def found(self) -> StoredChain | None:
        """Its links; ``None`` when it is broken."""
        return self._judged[1]

    @property
    def tracer(self) -> Tracer | None:
        """That of a stack-up that was found in the model."""
        return self.found.tracer if self.found else None


@per_model
def all_stack_ups(model: ToleranceModel) -> list[DeclaredStackUp]:
    """Return the document's stack-ups."""
    objects = store.stored(model.doc, *CHAIN_KINDS)
    return [DeclaredStackUp(model, obj) for obj in objects]


def explained(
    model: ToleranceModel, declared: DeclaredStackUp, *, pictures: bool = False
) -> ChainResult:
    """Return a stack-up's result with its distribution, its suggestions and its rival paths."""
    if declared.found is None:
        return declared.result
    chain, tracer = declared.found.chain, declared.tracer
    others = [e.found.chain for e in all_stack_ups(model) if e.found and e.obj is not declared.obj]
    result = evaluate(chain)
    shared = with_consequences(result.suggestions, chain, others, fit_uses(all_fits(model)))
    result = replace(result, suggestions=shared, owner=declared.result.owner)
    if tracer is None:
        return result
    return replace(
        result,
        rivals=tuple(rival.analysis for rival in tracer.rivals),
        warnings=(*result.warnings, *tracer.warnings),
        assumptions=tuple(assumptions(tracer)),
        view=view_of(tracer) if pictures else None,
    )


def judge_stored(
    model: ToleranceModel, obj: StoredObject
) -> tuple[ChainResult, StoredChain | None]:
    """Return a stored stack-up's verdict, and the stack-up unless it is broken."""
    requirement = Requirement()
    try:
        requirement = read_requirement(obj)
        found = read_chain(model, obj)
        return replace(judge(found.chain), owner=id_of(obj)), found
    except ToleranceError as error:
        broken = ChainResult(obj.Label, None, requirement, Status.BROKEN, error.message)
        return replace(broken, owner=id_of(obj)), None


def other_chains(model: ToleranceModel, obj: StoredObject | None) -> list[Chain]:
    """Return the document's stack-ups that are not broken, apart from one."""
    others = (other for other in store.stored(model.doc, *CHAIN_KINDS) if other is not obj)
    return [found.chain for other in others if (found := judge_stored(model, other)[1])]


def assumptions(tracer: Tracer) -> Iterator[Message]:
    """Say what the route in use takes for granted."""
    assumed = [step for step in tracer.route.steps if step.link.assumed]
    names: dict[Message, list[str]] = {}
    sheets = []
    for step in sorted(assumed, key=lambda step: not step.link.size.tolerance_mm):
        generals = generals_of(tracer.model, step) if step.link.size.tolerance_mm else []
        what = joined(Message(" and "), generals) or Message("no variation")
        names.setdefault(what, []).append(step.link.name)
        if step.via is ConnectionKind.DISTANCE and any(
            general.thickness_mm == step.link.size.nominal_mm for general in generals
        ):
            sheets.append(step.link.name)
    for what, links in names.items():
        yield Message("Assumes {} for {}", what, listing(links))
    for name in sheets:
        yield Message(
            "If the link {} is the sheet's thickness, declare the stock's tolerance for it", name
        )


def advice(tracer: Tracer) -> Iterator[Message]:
    """Say what else the user should know about a stack-up."""
    yield from assumptions(tracer)
    yield from tracer.warnings
    shift = sum(link.sensitivity * link.size.nominal_mm for link in tracer.spec.extra_links)
    if shift:
        measured = Length(snap(tracer.spec.gap.value))
        nominal = Length(tracer.route.analysis.nominal_mm)
        yield Message(
            "Its added links make the gap {}, where the model measures {}", nominal, measured
        )
    if tracer.is_ambiguous:
        yield Message("A rival path is as short and gives another result. Pin the one that holds")
