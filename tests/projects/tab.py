"""A browser tab without a browser: it posts a page's fields back as they were shown, with what a test types."""

from urllib.parse import urljoin

import lxml.html

WORM_GUIDE = {
    "P1": "5753 Вт",
    "T1": "19290 Н·мм",
    "T2": "385750 Н·мм",
    "n1": "2850 об/мин",
    "u": "25",
    "L_h": "20000 ч",
    "reversing": "true",
}


class Tab:
    def __init__(self, client, url):
        self.client, self.url = client, url
        self.open(url)

    def open(self, url):
        return self._land(self.client.get(url, follow=True), url)

    @property
    def text(self):
        return " ".join(self.page.text_content().split())

    @property
    def fields(self):
        found = {}
        for element in self.page.xpath("//form[@id='wizard']//input | //input[@form] | //select[@form]"):
            if element.get("disabled") is None and element.value is not None:
                found[element.name] = element.value
        return found

    def row(self, key):
        return " ".join(self.page.get_element_by_id(f"row-{key}").text_content().split())

    def actions(self):
        return self.page.xpath("//button[@name='_action']/@value")

    def press(self, action="next", live=False, **typed):
        """A value of None unticks a box."""
        data = {key: value for key, value in {**self.fields, **typed, "_action": action}.items() if value is not None}
        url = self.page.get_element_by_id("wizard").get("action") or self.url
        return self._land(self.client.post(url, data, follow=True, headers={"X-Live-Update": "1"} if live else {}), url)

    def decide(self, action):
        (form,) = self.page.xpath("//*[@id='conflict']//form")
        data = {**dict(form.form_values()), "_action": action}
        return self._land(self.client.post(form.action, data, follow=True), form.action)

    def _land(self, response, url):
        self.response = response
        self.url = urljoin(url, response.redirect_chain[-1][0]).partition("#")[0] if response.redirect_chain else url
        self.page = lxml.html.fromstring(response.content.decode())
        return self
