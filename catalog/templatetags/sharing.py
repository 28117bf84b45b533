from django import template

from catalog.models.sharing import Sharing

register = template.Library()


@register.simple_tag
def sharing_is_on() -> bool:
    return Sharing.objects.filter(enabled=True).exists()
