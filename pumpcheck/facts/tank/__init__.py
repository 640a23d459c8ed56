"""A hydropneumatic tank and the pumps that it switches."""
