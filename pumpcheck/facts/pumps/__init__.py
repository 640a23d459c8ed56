"""Each pump: its power, its suction, its own pipes and its motor."""
