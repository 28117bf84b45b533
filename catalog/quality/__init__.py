"""The state of a whole catalogue: its findings counted, and the rules that find them."""
