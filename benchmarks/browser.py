"""A visitor who follows a redirect as a browser does: over the connection that brought it."""

import http.client
import urllib.request
from contextlib import closing
from urllib.parse import urljoin, urlsplit

from tests.sites import Response, Visitor

_FORM = {"Content-Type": "application/x-www-form-urlencoded"}


class Browser(Visitor):
    """Each step opens a connection of its own, and so reaches any of the workers."""

    def _send(self, path: str, body: bytes | None, follow: bool, headers: dict[str, str]) -> Response:
        with closing(http.client.HTTPConnection(urlsplit(self.url).netloc, timeout=120)) as connection:
            response, chain = self._ask(connection, path, body, headers), []
            while follow and "Location" in response.headers:
                chain.append((response.headers["Location"], response.status_code))
                response = self._ask(connection, chain[-1][0], None, {})
        response.redirect_chain = chain
        return response

    def _ask(
        self, connection: http.client.HTTPConnection, path: str, body: bytes | None, headers: dict[str, str]
    ) -> Response:
        request = urllib.request.Request(urljoin(self.url, path), body, headers | (_FORM if body else {}))
        self.cookies.add_cookie_header(request)
        connection.request(request.get_method(), request.selector, body, dict(request.header_items()))
        answer = connection.getresponse()
        self.cookies.extract_cookies(answer, request)
        return Response(answer.status, answer.headers, answer.read(), [])
