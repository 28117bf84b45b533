from django.urls import path

from catalog.duplicates import views

app_name = "duplicates"
urlpatterns = [
    path("duplicates/", views.pair_list, name="list"),
    path("duplicates/ask/", views.ask, name="ask"),
    path("duplicates/catch-up/", views.catch_up, name="catch-up"),
    path("duplicates/<int:kept>/<int:other>/", views.merge, name="merge"),
    path("duplicates/<int:one>/<int:other>/distinct/", views.set_distinct, {"distinct": True}, name="dismiss"),
    path("duplicates/<int:one>/<int:other>/reopen/", views.set_distinct, {"distinct": False}, name="reopen"),
]
