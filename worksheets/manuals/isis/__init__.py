"""An ISIS base of no known format, kept tag for tag."""
