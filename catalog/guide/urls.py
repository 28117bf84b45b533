from django.urls import path
from django.views.decorators.http import require_safe
from django.views.generic import TemplateView

app_name = "guide"
urlpatterns = [path("guide/", require_safe(TemplateView.as_view(template_name="guide/home.html")), name="home")]
