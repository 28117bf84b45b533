"""Every write to a record: saving, numbering, indexing, the bin and undoing."""
