"""A wizard page in a student's browser, which in life does not run on the server's cores.

So it picks the fields out and leaves the rest alone: parsing whole pages, sixty of them took a tenth of the machine.
"""

import re
from html import unescape
from typing import Any
from urllib.parse import urljoin

_CONTROL = re.compile(r"<input ([^>]*)>|<select ([^>]*)>(.*?)</select>")
_ATTRIBUTE = re.compile(r'([\w-]+)(?:="([^"]*)")?')
_SELECTED = re.compile(r'<option value="([^"]*)" selected>')


class Tab:
    def __init__(self, visitor: Any, url: str) -> None:
        self._visitor, self.url = visitor, url
        self._land(visitor.get(url, follow=True))

    def press(self, action: str, live: bool, typed: dict[str, str]) -> int:
        """Posts the page's fields back, and returns the status of the last answer."""
        data, headers = {**self.fields, **typed, "_action": action}, {"X-Live-Update": "1"} if live else {}
        return self._land(self._visitor.post(self.url, data, follow=True, headers=headers))

    def _land(self, response: Any) -> int:
        if response.redirect_chain:
            self.url = urljoin(self.url, response.redirect_chain[-1][0]).partition("#")[0]
        self.fields: dict[str, str] = {}
        for of_input, of_select, options in _CONTROL.findall(response.content.decode()):
            tag = dict(_ATTRIBUTE.findall(of_input or of_select))
            is_off = "disabled" in tag or (tag.get("type") == "checkbox" and "checked" not in tag)
            is_off = is_off or (of_input and "value" not in tag)
            if (tag.get("form") == "wizard" or tag.get("name") == "_base") and not is_off:
                self.fields[tag["name"]] = unescape(tag["value"] if of_input else _SELECTED.findall(options)[0])
        return int(response.status_code)
