"""The Django application: what is stored, and who does what."""
