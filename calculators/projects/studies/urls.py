from django.urls import path

from calculators.projects.studies import views

urlpatterns = [
    path("curves/", views.curves, name="curves"),
    path("curves/<slug:name>.csv", views.curves_csv, name="curves_csv"),
    path("wear-study/", views.wear_study, name="wear_study"),
]
