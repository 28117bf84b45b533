from django.urls import path

from catalog.headings import views

app_name = "headings"
urlpatterns = [
    path("headings/", views.listing, name="list"),
    path("headings/suggest/", views.suggest, name="suggest"),
    path("headings/variants/", views.variants, name="variants"),
    path("headings/variants/keep-apart/", views.keep_apart, name="keep-apart"),
    path("headings/rename/", views.rename, name="rename"),
    path("headings/references/", views.see_references, name="references"),
    path("headings/references/<int:pk>/delete/", views.remove_reference, name="remove-reference"),
]
