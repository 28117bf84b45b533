from django.urls import include, path

TASKS = (
    "accounts",
    "adapting",
    "administration",
    "backups",
    "converting",
    "copying",
    "duplicates",
    "editing",
    "exchange",
    "guide",
    "headings",
    "holdings",
    "jobs",
    "mending",
    "printing",
    "quality",
    "review",
    "search",
    "sharing",
)

urlpatterns = [path("", include(f"catalog.{task}.urls")) for task in TASKS]

handler400 = "catalog.site.errors.bad_request"
handler403 = "catalog.site.errors.forbidden"
handler404 = "catalog.site.errors.not_found"
handler500 = "catalog.site.errors.server_error"
