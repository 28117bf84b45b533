"""Cards, labels, listings and blank worksheets, on paper and on the screen."""
