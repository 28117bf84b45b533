from django.urls import path

from catalog.backups import views

app_name = "backups"
urlpatterns = [
    path("administration/backups/", views.home, name="home"),
    path("administration/backups/make/", views.make, name="make"),
    path("administration/backups/restore/", views.restore_here, name="restore-here"),
    path("administration/backups/<str:name>/download/", views.download, name="download"),
    path("administration/backups/<str:name>/remove/", views.remove, name="remove"),
    path("set-up/restore/", views.restore, name="restore"),
]
