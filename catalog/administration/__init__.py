"""The settings pages: accounts, libraries, the log of administrative acts, and the state of the installation."""
