"""Changing many records at once, previewed and undoable."""
