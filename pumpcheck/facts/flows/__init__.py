"""The water that a station must move: inflows, a building's demand, and gaugings."""
