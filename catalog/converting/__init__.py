"""Seeing a record as another manual would have it, and converting it."""
