"""Kinds of quantity, the table of units, and numbers with units as people type them."""
