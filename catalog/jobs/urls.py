from django.urls import path

from catalog.jobs import views

app_name = "jobs"
urlpatterns = [
    path("jobs/", views.job_list, name="list"),
    path("jobs/<int:pk>/", views.job, name="job"),
    path("jobs/<int:pk>/resume/", views.resume, name="resume"),
    path("jobs/<int:pk>/file/", views.download, name="download"),
]
