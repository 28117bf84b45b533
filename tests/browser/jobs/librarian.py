"""Someone at the browser, who knows only what the pages say. Labels are given in English, and read in her language."""

import io
import os
import re
from pathlib import Path

from django.utils import translation
from PIL import Image
from playwright.sync_api import expect
from pypdf import PdfReader

from tests.browser.pages import box
from tests.factories import PASSWORD


class Librarian:
    def __init__(self, page, language):
        self.page, self.language = page, language

    def says(self, label):
        context, _bar, message = label.rpartition("|")
        with translation.override(self.language):
            return translation.pgettext(context, message) if context else translation.gettext(message)

    def _find(self, label):
        """A link or button that starts with the label."""
        name = re.compile(rf"^\s*{re.escape(self.says(label))}(?![a-z])")
        return self.page.locator(":is(a, button):visible").filter(has_text=name).first

    def follow(self, *labels):
        for label in labels:
            with self.page.expect_navigation():
                self._find(label).click()

    def click(self, label):
        self._find(label).click()

    def send(self, label):
        """The button of a form, where a link elsewhere on the page has the same words."""
        with self.page.expect_navigation():
            self.page.locator("main").get_by_role("button", name=self.says(label), exact=True).click()

    def fill(self, **values):
        for name, value in values.items():
            field = self.page.locator(f'main :is([name="{name}"], [name$="-{name}"])')
            if isinstance(value, bool):
                field.set_checked(value)
            elif field.first.get_attribute("type") == "radio":
                field.and_(self.page.locator(f'[value="{value}"]')).check()
            elif field.evaluate("field => field.tagName") == "SELECT":
                field.select_option(value)
            else:
                field.fill(value)

    def sees(self, *texts):
        for text in texts:
            expect(self.page.locator("main")).to_contain_text(self.says(text), use_inner_text=True)

    def look(self, name):
        """Take one of the guide's pictures, where `make pictures` asks for them."""
        if folder := os.environ.get("TEJUELO_PICTURES"):
            self.page.mouse.move(0, 0)
            self.page.wait_for_timeout(1500)
            # Hiding the caret would leave an inline style, which the pages forbid.
            picture = Image.open(io.BytesIO(self.page.screenshot(caret="initial")))
            picture.convert("RGB").quantize(256).save(Path(folder, f"{name}.png"))

    def set_up(self, username, library, code, manual, reviews=False):
        self.fill(username=username, password1=PASSWORD, password2=PASSWORD)
        self.fill(name=library, manual=manual, code=code, reviews=reviews)
        self.follow("Start cataloguing")

    def sign_in(self, username):
        self.fill(username=username, password=PASSWORD)
        self.send("Sign in")

    def create_account(self, username, role):
        self.fill(username=username, password1=PASSWORD, password2=PASSWORD, role=role)
        self.follow("Create the account")

    def search(self, words):
        self.page.get_by_label(self.says("Search the catalogue")).first.fill(words)
        with self.page.expect_navigation():
            self.page.keyboard.press("Enter")

    def open_record(self, title):
        self.search(title)
        self.follow(title)

    def start_record(self, worksheet, manual=""):
        self.follow("verb|Catalogue", "All worksheets and manuals", *filter(None, [manual]))
        self.page.locator('main [type="search"]').fill(worksheet)
        self.follow(worksheet)

    def start_linked_record(self, worksheet):
        self.page.get_by_text(self.says("More"), exact=True).click()
        with self.page.expect_navigation():
            self.page.locator(".menu a", has_text=worksheet).click()

    def type_in(self, values):
        for place, text in values.items():
            box(self.page, *place.split()).fill(text)

    def save(self):
        """And see that the record's page finds no error in it."""
        self.follow_key("Control+s")
        expect(self.page.locator(".findings li:has(.badge.error)")).to_have_text([])

    def follow_key(self, key):
        with self.page.expect_navigation():
            self.page.keyboard.press(key)

    def upload(self, *files):
        self.follow("Exchange")
        self.page.locator('[name="files"]').set_input_files(files)
        self.follow("Upload and look")

    def download(self, label):
        with self.page.expect_download() as download:
            self.page.locator("main :is(a, button):visible").filter(has_text=self.says(label)).last.click()
        return Path(download.value.path()).read_bytes()

    def pages_printed(self, label):
        return [" ".join(page.extract_text().split()) for page in PdfReader(io.BytesIO(self.download(label))).pages]
