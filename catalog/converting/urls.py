from django.urls import path

from catalog.converting import views

app_name = "converting"
urlpatterns = [path("records/<int:number>/convert/", views.preview, name="preview")]
