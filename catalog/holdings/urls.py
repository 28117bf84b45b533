from django.urls import path

from catalog.holdings import views

app_name = "holdings"
urlpatterns = [
    path("records/<int:number>/copies/add/", views.add_copy, name="add-copy"),
    path("records/<int:number>/copies/<slug:handle>/change/", views.edit_copy, name="edit-copy"),
    path("records/<int:number>/copies/<slug:handle>/withdraw/", views.withdraw, name="withdraw"),
    path("records/<int:number>/copies/<slug:handle>/reinstate/", views.reinstate, name="reinstate"),
    path("records/<int:number>/copies/<slug:handle>/remove/", views.remove, name="remove"),
    path("running-numbers/", views.running_numbers, name="counters"),
]
