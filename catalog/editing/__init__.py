"""The editor and the pages of one record."""
