"""The librarian's guide."""
