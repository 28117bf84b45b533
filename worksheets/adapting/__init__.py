"""A library's own worksheets, derived from a manual's."""
