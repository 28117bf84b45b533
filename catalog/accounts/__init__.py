"""Who may do what: the first run, signing in, roles and libraries."""
