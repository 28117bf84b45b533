from django.urls import path

from catalog.printing import views

app_name = "printing"
urlpatterns = [
    path("print/card/<int:number>.pdf", views.card, name="card"),
]
