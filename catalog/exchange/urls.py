from django.urls import path

from catalog.exchange.views import exports, imports, tables

app_name = "exchange"
urlpatterns = [
    path("exchange/", imports.home, name="home"),
    path("exchange/imports/<int:pk>/", imports.one_import, name="import"),
    path("exchange/imports/<int:pk>/discard/", imports.discard, name="discard"),
    path("exchange/imports/<int:pk>/undo/", imports.undo, name="undo"),
    path("exchange/imports/<int:pk>/report/", imports.report, name="report"),
    path("exchange/imports/<int:pk>/set-aside/", imports.set_aside, name="set-aside"),
    path("exchange/imports/<int:pk>/table/", tables.table_of_import, name="import-table"),
    path("exchange/tables/", tables.take_in, name="take-table"),
    path("exchange/tables/<int:pk>/", tables.saved_table, name="table"),
    path("exchange/tables/<int:pk>/file/", tables.download, name="download-table"),
    path("exchange/tables/<int:pk>/delete/", tables.delete, name="delete-table"),
    path("exchange/tables/line/", tables.new_line, name="new-line"),
    path("exchange/export/", exports.export, name="export"),
    path("exchange/export/<int:pk>/", exports.exported, name="exported"),
    path("exchange/export/<int:pk>/report/", exports.losses, name="losses"),
]
