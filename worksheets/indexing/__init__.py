"""What a record is found by: its words, numbers, dictionary terms and headings."""
