"""Findings, their fixes, and the rules that several manuals share."""
