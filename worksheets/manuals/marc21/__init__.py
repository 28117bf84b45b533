"""MARC 21 bibliographic: the base of the RDA manuals and the hub of every crosswalk."""
