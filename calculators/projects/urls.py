from django.urls import URLPattern, URLResolver, include, path

from calculators.projects.search import views as search_views
from calculators.projects.verify import views as verify_views
from calculators.projects.views import compare, details, files, home, library, result, sharing, steps

app_name = "projects"

project: list[URLPattern | URLResolver] = [
    path("", steps.reopen, name="open"),
    path("wizard/", steps.first_step, name="first_step"),
    path("wizard/<slug:page>/", steps.step, name="wizard"),
    path("sheet/", result.sheet, name="sheet"),
    path("sheet.<slug:format>", result.export, name="export"),
    path("calculation.json", files.export_file, name="export_file"),
    path("drawings/", include("calculators.projects.drawings.urls")),
    path("stages/", include("calculators.projects.tree.urls")),
    path("search/", search_views.search, name="search"),
    path("verify/", verify_views.check, name="verify"),
    path("", include("calculators.projects.studies.urls")),
    path("details/", details.details, name="details"),
    path("compare/", compare.compare, name="compare"),
    path("compare/<slug:method>/", compare.open_sibling, name="open_sibling"),
    path("duplicate/", library.duplicate, name="duplicate"),
    path("delete/", library.delete, name="delete"),
    path("restore/", library.restore, name="restore"),
    path("undo/", library.undo, name="undo"),
    path("share/", sharing.share, name="share"),
    path("share/revoke/", sharing.revoke, name="revoke"),
]

urlpatterns = [
    path("", home.home, name="home"),
    path("new/<slug:method>/", steps.new, name="new"),
    path("projects/", library.project_list, name="list"),
    path("projects/import/", files.import_file, name="import"),
    path("projects/<uuid:pk>/", include(project)),
    path("shared/<slug:token>/", sharing.shared, name="shared"),
    path("shared/<slug:token>/sheet.<slug:format>", sharing.shared_export, name="shared_export"),
]
