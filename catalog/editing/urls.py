from django.urls import path

from catalog.editing.views import fragments, opening, records, starting, typing

app_name = "editing"
urlpatterns = [
    path("", starting.home, name="home"),
    path("new/", starting.gallery, name="gallery"),
    path("new/<slug:manual_id>/<slug:worksheet_id>/", opening.new, name="new"),
    path("drafts/<uuid:token>/", opening.draft, name="draft"),
    path("drafts/<uuid:token>/discard/", starting.discard_draft, name="discard-draft"),
    path("records/<int:number>/", records.record, name="record"),
    path("records/<int:number>/edit/", opening.edit, name="edit"),
    path("records/<int:number>/next/", opening.next_after, name="next"),
    path("records/<int:number>/new-from/", opening.new_from, name="new-from"),
    path("records/<int:number>/history/", records.history, name="history"),
    path("records/<int:number>/history/<int:version>/restore/", records.restore, name="restore"),
    path("records/<int:number>/history/<int:version>/undo/", records.undo, name="undo"),
    path("records/<int:number>/delete/", records.delete, name="delete"),
    path("records/<int:number>/recover/", records.recover, name="recover"),
    path("bin/", records.bin_contents, name="bin"),
    path("editor/preview/", typing.preview, name="preview"),
    path("editor/keep/", typing.keep_draft, name="keep-draft"),
    path("editor/rearrange/", typing.rearrange, name="rearrange"),
    path("editor/save/", typing.save, name="save"),
    path("editor/row/", fragments.row, name="row"),
    path("editor/pickers/", fragments.pickers, name="pickers"),
    path("editor/subfield/", fragments.subfield, name="subfield"),
    path("editor/suggest/fields/", fragments.suggest_fields, name="suggest-fields"),
    path("editor/suggest/subfields/", fragments.suggest_subfields, name="suggest-subfields"),
    path("editor/suggest/codes/", fragments.suggest_codes, name="suggest-codes"),
    path("editor/suggest/records/", fragments.suggest_records, name="suggest-records"),
]
