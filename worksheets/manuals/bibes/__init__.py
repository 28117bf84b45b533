"""Base BIBES (1997): the CEPAL-style format of the school libraries of Buenos Aires."""
