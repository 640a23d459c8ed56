"""The station as a typed model: which units run, at what level, and giving what flow. It knows of no spec or rule."""
