"""The checks that the manual adds to those of MARC 21."""
