from django.urls import path

from catalog.adapting.views import details, worksheets

app_name = "adapting"
urlpatterns = [
    path("worksheets/", worksheets.listing, name="list"),
    path("worksheets/<int:pk>/", worksheets.worksheet, name="worksheet"),
    path("worksheets/<int:pk>/file/", worksheets.download, name="download"),
    path("worksheets/<int:pk>/retire/", worksheets.retire, name="retire"),
    path("worksheets/<int:pk>/name/", details.naming, name="naming"),
    path("worksheets/<int:pk>/sections/new/", details.section, name="new-section"),
    path("worksheets/<int:pk>/sections/<int:part>/", details.section, name="section"),
    path("worksheets/<int:pk>/sections/<int:part>/<int:at>/", details.line, name="line"),
    path("worksheets/<int:pk>/fields/new/", details.local_field, name="new-field"),
    path("worksheets/<int:pk>/fields/<slug:tag>/", details.local_field, name="field"),
    path("worksheets/<int:pk>/list/", details.local_list, name="code-list"),
]
