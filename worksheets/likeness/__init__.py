"""Telling whether two records describe the same thing, whatever their manuals."""
