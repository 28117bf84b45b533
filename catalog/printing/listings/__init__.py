"""Listings: what each one says, and the formats that they are written in."""
