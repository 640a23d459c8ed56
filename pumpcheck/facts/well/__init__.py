"""The well: its levels, its volumes and its cycles."""
