from django.contrib.auth.decorators import login_not_required
from django.contrib.auth.views import LogoutView
from django.urls import path
from django.views.i18n import set_language

from catalog.accounts import views

app_name = "accounts"
urlpatterns = [
    path("set-up/", views.set_up, name="set-up"),
    path("sign-in/", views.SignIn.as_view(), name="sign-in"),
    path("sign-out/", LogoutView.as_view(), name="sign-out"),
    path("my-account/", views.profile, name="profile"),
    path("language/", login_not_required(set_language), name="language"),
    path("libraries/<int:pk>/work-here/", views.switch_library, name="switch-library"),
]
