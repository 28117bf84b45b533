"""What the guide asks beyond MARC 21."""
