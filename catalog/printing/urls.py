from django.urls import path, re_path

from catalog.printing.views import adjusting, files, ordering, queueing

app_name = "printing"
urlpatterns = [
    path("print/", ordering.order, {"tab": "cards"}, name="home"),
    path("print/labels/", ordering.order, {"tab": "labels"}, name="labels"),
    path("print/listings/", ordering.order, {"tab": "listings"}, name="listings"),
    path("print/bibliography/", ordering.order, {"tab": "bibliography"}, name="bibliography"),
    re_path(r"^print/proof/(?P<tab>cards|labels|listings|bibliography)/$", ordering.proof, name="proof"),
    path("print/card/<int:number>.pdf", files.card, name="card"),
    path("print/queue/", queueing.due, name="queue"),
    path("print/queue/dismiss/", queueing.dismiss, name="dismiss"),
    path("print/queue/dismiss/<int:number>/", queueing.dismiss, name="dismiss"),
    path("print/queue/put-back/", queueing.put_back, name="put-back"),
    path("print/worksheets/", files.blank_list, name="blanks"),
    path("print/worksheets/<slug:manual_id>/<path:worksheet_id>.pdf", files.blank, name="blank"),
    path("print/settings/", adjusting.settings, name="settings"),
    re_path(r"^print/calibration/(?P<what>card|sheet|labels)\.pdf$", files.calibration_page, name="calibration"),
]
