"""Reads the editor's page as a browser would, so that tests can change inputs and send them back."""

from html.parser import HTMLParser


class EditorPage(HTMLParser):
    def __init__(self, client, url):
        super().__init__()
        self.client = client
        self.load(client.get(url, follow=True))

    def load(self, response):
        assert response.status_code == 200
        self.html = response.content.decode()
        self.pairs, self._open = [], None
        self.feed(self.html[self.html.index('<input type="hidden" name="token"') :])

    def handle_starttag(self, tag, attributes):
        given = dict(attributes)
        if tag in ("input", "select", "textarea") and given.get("name"):
            self.pairs.append([given["name"], given.get("value") or ""])
            self._open = tag
        elif tag == "option" and self._open == "select" and "selected" in given:
            self.pairs[-1][1] = given["value"]

    def handle_endtag(self, tag):
        if tag == self._open:
            self._open = None

    def handle_data(self, text):
        if self._open == "textarea":
            self.pairs[-1][1] += text

    def keys(self, tag):
        return [name.removesuffix(".tag") for name, value in self.pairs if name.endswith(".tag") and value == tag]

    def _pair(self, tag, code, occurrence):
        at = self.pairs.index([f"{self.keys(tag)[occurrence]}.code", code])
        return self.pairs[at + 1]

    def value(self, tag, code="", occurrence=0):
        return self._pair(tag, code, occurrence)[1]

    def type(self, tag, code, value, occurrence=0):
        self._pair(tag, code, occurrence)[1] = value
        self.set("sequence", str(int(self.get("sequence")) + 1))

    def get(self, name):
        return dict(self.pairs)[name]

    def set(self, name, value, occurrence=0):
        [pair for pair in self.pairs if pair[0] == name][occurrence][1] = value

    def post(self, action, **more):
        data = {}
        for name, value in [*self.pairs, *more.items()]:
            data.setdefault(name, []).append(value)
        return self.client.post(f"/editor/{action}/", data, headers={"HX-Request": "true"})

    def rearrange(self, **intent):
        self.load(self.post("rearrange", **intent))

    def save(self, **more):
        return self.post("save", **more)
