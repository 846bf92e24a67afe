# SPDX-License-Identifier: LGPL-2.1-or-later
"""Tolerances on TechDraw pages.

A page is drawn in three steps: ``plan`` decides what it says, ``layout`` places that, and
``techdraw`` writes it. ``annotation`` runs them. They rest on ``stored`` (what a page has),
``views`` (which edges show a face), and ``labels`` and ``symbols`` (how a tolerance is written).
"""
