from django.contrib.auth import views as auth
from django.db.transaction import non_atomic_requests
from django.urls import path

from calculators.accounts import views

app_name = "accounts"

# Hashing a password and sending a letter are slow, and must not be done under SQLite's write lock.
urlpatterns = [
    path("login/", non_atomic_requests(views.SignIn.as_view()), name="login"),
    path("logout/", auth.LogoutView.as_view(), name="logout"),
    path("signup/", non_atomic_requests(views.SignUp.as_view()), name="signup"),
    path("setup/<str:token>/", non_atomic_requests(views.CreateAdministrator.as_view()), name="setup"),
    path("profile/", views.Profile.as_view(), name="profile"),
    path("password/", non_atomic_requests(views.ChangePassword.as_view()), name="password_change"),
    path("reset/", non_atomic_requests(views.RequestReset.as_view()), name="password_reset"),
    path("reset/<uidb64>/<token>/", non_atomic_requests(views.ConfirmReset.as_view()), name="password_reset_confirm"),
]
