"""Formato Común de Comunicación para Colombia (COLCIENCIAS, 1988)."""
