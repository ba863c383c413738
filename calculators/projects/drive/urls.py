from django.urls import path

from calculators.projects.drive import actions, views

urlpatterns = [
    path("", views.stages, name="stages"),
    path("arrange/", views.arrange, name="arrange_stages"),
    path("design/", views.refine, {"action": actions.design_everything}, name="design_everything"),
    path("carry-back/", views.refine, {"action": actions.design_everything}, name="carry_back"),
    path("<int:number>/<slug:method>/wizard/<slug:page>/", views.stage, name="stage_wizard"),
    path("<int:number>/<slug:method>/search/", views.stage, {"tool": "search"}, name="stage_search"),
    path("<int:number>/<slug:method>/verify/", views.stage, {"tool": "verify"}, name="stage_verify"),
]
