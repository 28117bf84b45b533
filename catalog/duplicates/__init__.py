"""Cataloguing nothing twice: asking first, listing likely duplicates and merging them."""
