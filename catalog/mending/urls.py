from django.urls import path

from catalog.mending import views

app_name = "mending"
urlpatterns = [
    path("mending/", views.batch_list, name="batches"),
    path("mending/fix/", views.fix, name="fix"),
    path("mending/change/", views.change, name="change"),
    path("mending/codes/<slug:manual_id>/", views.codes, name="codes"),
    path("mending/batches/<int:pk>/", views.batch, name="batch"),
    path("mending/batches/<int:pk>/undo/", views.undo, name="undo"),
]
