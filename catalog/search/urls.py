from django.urls import path

from catalog.search import views

app_name = "search"
urlpatterns = [
    path("search/", views.results, name="results"),
    path("search/dictionary/", views.terms, name="dictionary"),
    path("search/saved/", views.saved_searches, name="saved"),
    path("search/saved/new/", views.save_search, name="save"),
    path("search/saved/<int:pk>/delete/", views.forget_search, name="forget"),
    path("search/basket/", views.fill_basket, name="fill-basket"),
    path("search/basket/<int:number>/", views.toggle_basket, name="toggle-basket"),
]
