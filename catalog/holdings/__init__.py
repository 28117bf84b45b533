"""Copies, their inventory numbers, and the running numbers of shelf prefixes."""
