"""Files into the catalogue and out of it, and the equivalence tables that they go through."""
