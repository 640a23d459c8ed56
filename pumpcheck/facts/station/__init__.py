"""The station as a whole: its kind, its pumps and its site."""
