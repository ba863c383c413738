from django.urls import path

from standards import views

app_name = "standards"
urlpatterns = [
    path("", views.index, name="index"),
    path("errata/", views.errata, name="errata"),
    path("tables/<slug:slug>/", views.table, name="table"),
]
