"""How a record reads: its description, ISBD, card text and filing keys."""
