"""Messages, their catalogues, and how numbers are said, in Spanish and English."""
