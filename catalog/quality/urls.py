from django.urls import path

from catalog.quality import views

app_name = "quality"
urlpatterns = [
    path("quality/", views.dashboard, name="dashboard"),
    path("quality/report/", views.report, name="report"),
    path("quality/report.xlsx", views.spreadsheet, name="spreadsheet"),
    path("quality/records/", views.records, name="records"),
    path("quality/sample/", views.sample, name="sample"),
    path("quality/rules/", views.rules, name="rules"),
]
