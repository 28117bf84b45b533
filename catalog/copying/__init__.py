"""Copy cataloguing: searching other libraries' catalogues, and opening what they have as a draft."""
