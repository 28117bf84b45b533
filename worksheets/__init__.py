"""What a record is, and what a manual says of it."""
