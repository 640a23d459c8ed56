"""Energy, and what it and the equipment cost."""
