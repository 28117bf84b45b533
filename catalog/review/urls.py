from django.urls import path

from catalog.review import views

app_name = "review"
urlpatterns = [
    path("review/", views.queue, name="queue"),
    path("review/submit-drafts/", views.submit_drafts, name="submit-drafts"),
    path("review/approve-ticked/", views.approve_ticked, name="approve-ticked"),
    path("review/approve-all/", views.approve_all, name="approve-all"),
    path("review/<int:number>/", views.record, name="record"),
    path("review/<int:number>/submit/", views.submit, name="submit"),
    path("review/<int:number>/approve/", views.approve, name="approve"),
    path("review/<int:number>/return/", views.send_back, name="return"),
    path("review/<int:number>/comment/", views.comment, name="comment"),
    path("review/<int:number>/resolve/", views.resolve, name="resolve"),
    path("review/<int:number>/waive/", views.waive, name="waive"),
    path("review/<int:number>/withdraw-waiver/", views.withdraw_waiver, name="withdraw-waiver"),
    path("review/<int:number>/correct/", views.correct, name="correct"),
]
