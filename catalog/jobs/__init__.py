"""Long work that runs on the worker and shows its progress."""
