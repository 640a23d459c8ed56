"""The force main and the outfall."""
