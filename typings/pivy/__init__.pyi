"""Coin's Python binding, which has no stubs of its own."""
