"""Formato MARC-BN for monographs (Biblioteca Nacional del Perú, 1990-91)."""
