from django.urls import path
from django.views.generic import TemplateView

app_name = "standards"
page = TemplateView.as_view(template_name="base.html")
urlpatterns = [
    path("", page, name="index"),
    path("errata/", page, name="errata"),
    path("tables/<str:slug>/", page, name="table"),
]
