"""How a fact is defined, computed once and traced, and how a missing one is told. It knows no formula."""
