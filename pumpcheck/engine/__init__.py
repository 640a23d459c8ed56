"""Holds a station against its packs: evaluation, waivers, verdicts and suggestions."""
