"""The kinds of system that a spec may describe."""

WELLS = ("wet_well",)
LIFTS = ("lift",)
TANKS = ("hydropneumatic", "constant_pressure")
BUILDINGS = (*LIFTS, *TANKS)
SYSTEMS = (*WELLS, *BUILDINGS)
SERVICES = ("sewage", "storm", "combined", "potable")
