import django_stubs_ext
from django.apps import AppConfig
from django.utils.translation import get_language

from codelists.text import follow_language

django_stubs_ext.monkeypatch()  # lets annotations say ModelForm[Library]


class CatalogConfig(AppConfig):
    name = "catalog"
    default_auto_field = "django.db.models.BigAutoField"

    def ready(self) -> None:
        follow_language(get_language)
