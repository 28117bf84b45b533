"""The settings page, the public catalogue and the two protocols."""
