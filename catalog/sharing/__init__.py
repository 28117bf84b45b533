"""What the outside world may read: the public catalogue, OAI-PMH and SRU."""
