"""The pages of cataloguing, and the fragments that the editor asks for."""
