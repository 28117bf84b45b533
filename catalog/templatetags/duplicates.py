from django import template

from catalog.duplicates.asking import Hit, like_record
from catalog.models import Entry
from catalog.storage.analysis import Analysis

register = template.Library()


@register.simple_tag
def similar_records(analysis: Analysis, entry: Entry | None, most: int) -> list[Hit]:
    return like_record(analysis, entry, most)
