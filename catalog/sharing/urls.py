from django.urls import path
from django.views.generic import RedirectView

app_name = "sharing"
urlpatterns = [path("administration/sharing/", RedirectView.as_view(url="/"), name="settings")]
