"""What other tasks' pages show of review."""

from typing import Any

from django import template
from django.db.models import Count, Q

from catalog.models import Entry, Status, User
from catalog.review import comments, examining, workflow
from catalog.review.queue import Queue, returned_to

MOST_COUNTED = 999  # the menu is on every page, so it never counts a whole import
MOST_LISTED = 20

register = template.Library()


@register.simple_tag
def waiting_for(user: User) -> str:
    count = Queue(user).entries().order_by().values("pk")[: MOST_COUNTED + 1].count()
    return f"{MOST_COUNTED}+" if count > MOST_COUNTED else str(count or "")


@register.simple_tag
def own_work(user: User) -> dict[str, Any]:
    returned = returned_to(user)
    counted = returned.for_lists().annotate(open_comments=Count("comments", filter=Q(comments__resolved_at=None)))
    listed = [(entry, examining.latest_step(entry)) for entry in counted[:MOST_LISTED]]
    more = returned.count() - MOST_LISTED if len(listed) == MOST_LISTED else 0
    return {"returned": listed, "more": more, "drafts": workflow.drafts_of(user).count()}


@register.simple_tag
def remarks_on(entry: Entry) -> dict[str, Any]:
    if entry.status == Status.APPROVED:
        return {}
    return {"step": examining.latest_step(entry), "comments": comments.open_comments(entry)}


@register.simple_tag
def review_history(entry: Entry) -> list[Any]:
    """Steps, comments and waivers, oldest first."""
    kinds = (entry.steps, entry.comments, entry.waivers)
    return sorted((event for kind in kinds for event in kind.select_related("author")), key=lambda own: own.created_at)
