from django import template
from django.template.defaultfilters import urlencode
from django.utils.safestring import SafeString

from calculators.web.stencils import stencil

register = template.Library()
register.simple_tag(stencil)


@register.simple_tag(takes_context=True)
def site_header(context: template.Context, news: int | None) -> SafeString:
    """A page that refuses a request before it reaches a view has no request, and so no tools in its header."""
    request, user = context.get("request"), context.get("user")
    if request is None:
        return stencil("_header.html")
    path, match = request.get_full_path(), request.resolver_match
    signed_in = user is not None and user.is_authenticated
    texts = {
        "csrf_token": str(context["csrf_token"]),
        "path": path,
        "path_in_query": urlencode(path),
        "user_name": user and signed_in and (user.get_short_name() or user.get_username()),
        "news": news,
    }
    route, app = (match.view_name, match.app_name) if match else ("", "")
    return stencil("_header.html", texts, route=route, app=app, is_staff=bool(user and user.is_staff))
