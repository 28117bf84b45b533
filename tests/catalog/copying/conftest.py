from tests.other_catalogues import closed_port, web_server, zebra

__all__ = ["closed_port", "web_server", "zebra"]
