"""Scripts for those who work on pumpcheck."""
