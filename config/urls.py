from django.contrib import admin
from django.templatetags.static import static
from django.urls import include, path
from django.utils.translation import gettext_lazy as _
from django.views.generic import RedirectView
from django.views.i18n import set_language

admin.site.site_header = admin.site.site_title = _("Privod administration")

urlpatterns = [
    path("admin/login/", RedirectView.as_view(pattern_name="accounts:login", query_string=True)),
    path("admin/", admin.site.urls),
    path("favicon.ico", RedirectView.as_view(url=static("favicon.svg"))),
    path("language/", set_language, name="set_language"),
    path("accounts/", include("calculators.accounts.urls")),
    path("standards/", include("standards.urls")),
    path("courses/", include("calculators.courses.urls")),
    path("", include("calculators.projects.urls")),
]
