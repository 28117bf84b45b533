"""Finding and selecting records."""
