"""The checks behind the table in `rules`, by subject."""
