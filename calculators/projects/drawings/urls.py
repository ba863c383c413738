from django.urls import path

from calculators.projects.drawings import views

urlpatterns = [
    path("", views.drawings, name="drawings"),
    path("all/project.zip", views.whole_project, name="archive"),
    path("all/<int:step>/", views.archive_step, name="archive_step"),
    path("<slug:part>/", views.drawings, name="drawing"),
    path("<slug:part>.<slug:format>", views.drawing_file, name="drawing_file"),
]
