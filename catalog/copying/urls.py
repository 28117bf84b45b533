from django.urls import path

from catalog.copying import views

app_name = "copying"
urlpatterns = [
    path("copying/", views.search, name="search"),
    path("copying/take/", views.take, name="take"),
    path("copying/catalogues/", views.target_list, name="targets"),
    path("copying/catalogues/new/", views.target, name="new-target"),
    path("copying/catalogues/<int:pk>/", views.target, name="target"),
    path("copying/catalogues/<int:pk>/delete/", views.delete_target, name="delete-target"),
]
