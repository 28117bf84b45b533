from django.urls import path

from catalog.administration.views import accounts, libraries, overview

app_name = "administration"
urlpatterns = [
    path("health/", overview.health, name="health"),
    path("administration/", overview.home, name="home"),
    path("administration/log/", overview.log, name="log"),
    path("administration/accounts/", accounts.account_list, name="accounts"),
    path("administration/accounts/new/", accounts.new, name="new-account"),
    path("administration/accounts/<int:pk>/", accounts.edit, name="account"),
    path("administration/accounts/<int:pk>/password/", accounts.reset_password, name="reset-password"),
    path("administration/libraries/", libraries.library_list, name="libraries"),
    path("administration/libraries/new/", libraries.edit, name="new-library"),
    path("administration/libraries/of/<slug:manual_id>/", libraries.add_prescribed, name="add-prescribed"),
    path("administration/libraries/<int:pk>/", libraries.edit, name="library"),
    path("administration/libraries/<int:pk>/reviews/", libraries.set_reviews, name="set-reviews"),
    path("administration/libraries/<int:pk>/remove/", libraries.remove, name="remove-library"),
]
