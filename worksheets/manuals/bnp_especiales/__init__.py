"""Catalogación de materiales especiales en la Biblioteca Nacional del Perú (2026): MARC 21 and RDA."""
