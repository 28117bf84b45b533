"""What a protocol needs to know of the installation that answers."""

from dataclasses import dataclass

from django.http import HttpRequest
from django.urls import reverse

from catalog.models.sharing import Sharing


@dataclass(frozen=True)
class Site:
    request: HttpRequest
    sharing: Sharing

    def address(self, route: str, *arguments: object) -> str:
        return self.request.build_absolute_uri(reverse(f"sharing:{route}", args=arguments))
