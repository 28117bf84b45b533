"""Adapting worksheets in the browser."""
