"""Where the pumps work in each state, and so the station's capacity and head."""
