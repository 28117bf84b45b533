"""Names, subjects, series and publishers: completing, comparing and renaming them."""
