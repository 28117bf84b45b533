"""Changes that can be made to any number of records: pure functions from a record to a record."""
