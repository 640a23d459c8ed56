"""The rule language: the format of a pack, its loading, its expressions and its examples."""

import pumpcheck.facts  # noqa: F401  (defines the names that rules read)
