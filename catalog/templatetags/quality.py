"""Addresses within the scope of the quality dashboard."""

from django import template

from catalog.quality.scope import Scope

register = template.Library()


@register.simple_tag
def scoped(scope: Scope, route: str, **params: object) -> str:
    return scope.url(route, **params)
