from django.urls import path

from calculators.projects.tree import views

urlpatterns = [
    path("", views.overview, name="stages"),
    path("arrange/", views.arrange, name="arrange_stages"),
    path("design/", views.design_everything, name="design_everything"),
    path("carry-back/", views.design_everything, name="carry_back"),
    path("<path:path>/<slug:method>/wizard/<slug:page>/", views.part, name="stage_wizard"),
    path("<path:path>/<slug:method>/search/", views.part, {"tool": "search"}, name="stage_search"),
    path("<path:path>/<slug:method>/verify/", views.part, {"tool": "verify"}, name="stage_verify"),
]
