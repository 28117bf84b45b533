from django.urls import path

from catalog.sharing.views import catalogue, protocols, settings

app_name = "sharing"
urlpatterns = [
    path("administration/sharing/", settings.settings, name="settings"),
    path("administration/sharing/off/", settings.turn_off, name="turn-off"),
    path("public/", catalogue.search, name="search"),
    path("public/<int:number>/", catalogue.record, name="record"),
    path("public/<int:number>.xml", catalogue.marcxml, name="marcxml"),
    # With and without the slash, because a client that posts does not follow a redirection.
    path("oai", protocols.oai, name="oai"),
    path("oai/", protocols.oai),
    path("sru", protocols.sru, name="sru"),
    path("sru/", protocols.sru),
]
