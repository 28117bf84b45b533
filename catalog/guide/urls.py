from django.urls import path
from django.views.generic import RedirectView

app_name = "guide"
urlpatterns = [path("guide/", RedirectView.as_view(url="/"), name="home")]
