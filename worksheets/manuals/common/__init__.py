"""What MARC-BN and the FCC share: both are AACR2, typed without punctuation, and know nothing of copies."""
