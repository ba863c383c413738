from django.contrib.auth import views as auth
from django.urls import path

app_name = "accounts"
urlpatterns = [
    path("login/", auth.LoginView.as_view(template_name="accounts/login.html"), name="login"),
    path("signup/", auth.LoginView.as_view(template_name="accounts/login.html"), name="signup"),
    path("profile/", auth.LoginView.as_view(template_name="accounts/login.html"), name="profile"),
    path("logout/", auth.LogoutView.as_view(), name="logout"),
]
