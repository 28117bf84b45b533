from django.urls import include, path

from catalog.site.tasks import contributed

urlpatterns = [path("", include(module)) for module in contributed("urls").values()]

handler400 = "catalog.site.errors.bad_request"
handler403 = "catalog.site.errors.forbidden"
handler404 = "catalog.site.errors.not_found"
handler500 = "catalog.site.errors.server_error"
