# SPDX-License-Identifier: LGPL-2.1-or-later
"""Recognises callouts that are no toleranced length, so that a refusal can say what they are."""

from __future__ import annotations

import re

from tolerancewb.engine.messages import Message
from tolerancewb.engine.sizes.classes import GRADES

_NUMBER = r"[0-9]*[.,]?[0-9]+"
_THREAD_WORDS = (
    r"(?i:\b(?:tap(?:s|ped|ping)?|thread\w*|thd|helicoil|screws?|bolts?|studs?|nuts?|clearance)\b"
    r"|gewinde|kernloch|schraube|螺|攻)"
)
THREAD = re.compile(
    rf"(?<![A-Za-z])(?:(?:M|Tr) ?{_NUMBER}(?: ?[xX×*] ?{_NUMBER}|"
    rf"(?= ?[-–] ?(?:[3-9][a-hE-H]|LH)| [3-9][ghGH]\b)|(?=[^⌀Ø]{{0,60}}?{_THREAD_WORDS}))"
    r"(?: ?[-–]? ?(?:[3-9][a-hE-H]){1,2}\b)?"
    r"|(?:G|R[cp]?) ?(?:[0-9] )?[1357]/(?:2|4|8|16)(?![0-9.,])"
    r"|(?:UN(?:C|F|EF|S)?|NPTF?|BSPP?|BSPT|BSW)(?![A-Za-z]))"
)
"""A thread that cannot be an ISO 286 class. ``M6`` alone can."""
_LONE_THREAD = re.compile(rf"M ?({_NUMBER})")
_RADIUS = re.compile(rf"(S?)R ?({_NUMBER}) ?(?:mm)? ?\(?(.*)")
_RADIUS_TOLERANCE = re.compile(rf'[±+"]|0 ?[/ -]|- ?{_NUMBER}\)?$|(?i:max|min|in)')
_ANGLE = re.compile(r"°|(?i:deg(?:rees?)?)\b")
_ONE_LIMIT = re.compile(r"(?i:(?<![a-z])(?:max|min)(?:imum)?(?![a-z]))|[≤≥<>]")
_INCH_FIT = re.compile(r"(?<![A-Za-z])(?:RC|LC|LT|LN|FN) ?[0-9]{1,2}(?![0-9])")


def other_kind(text: str) -> str:
    """Say what a callout is, such as ``a thread``; empty if it may be a toleranced length."""
    thread, radius = _LONE_THREAD.fullmatch(text), _RADIUS.fullmatch(text)
    if THREAD.search(text) or (thread and thread[1] not in GRADES):
        return Message("a thread")
    # R7 is also a hole's class, whose deviations are both negative.
    if radius and (radius[1] or radius[2] not in GRADES or _RADIUS_TOLERANCE.match(radius[3])):
        return Message("a radius")
    if _ANGLE.search(text):
        return Message("an angle")
    if _INCH_FIT.search(text):
        return Message("an inch fit of ASME B4.1")
    return Message("a size with only one limit") if _ONE_LIMIT.search(text) else ""
