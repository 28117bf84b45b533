from django.urls import include, path

from catalog.site.tasks import contributed

urlpatterns = [path("", include(module)) for module in contributed("urls").values()]
