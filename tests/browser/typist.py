"""Fills in a worksheet with the keyboard alone, as a practised cataloguer would, and counts her keys."""

from tests.browser.pages import box

# The key that brings the focus nearer to an input; nothing once it is there.
_NEXT_KEY = """target => {
  const here = document.activeElement;
  if (here === target) return null;
  const ahead = here.compareDocumentPosition(target) & Node.DOCUMENT_POSITION_FOLLOWING;
  if (here.closest(".part") !== target.closest(".part")) return ahead ? "PageDown" : "PageUp";
  const key = here.closest(".row") === target.closest(".row") ? "Tab" : "Enter";
  return ahead ? key : `Shift+${key}`;
}"""
_TAB_STOPS = """last => [...document.querySelectorAll(".part :is(input, select, textarea, summary)")]
  .filter((stop) => stop.tabIndex >= 0 && stop.checkVisibility())
  .indexOf(last)"""


class Typist:
    def __init__(self, page):
        self.page = page
        self.characters = 0
        self.other_keys = 0

    def press(self, key):
        self.page.keyboard.press(key)
        self.other_keys += 1

    def go_to(self, target):
        for _ in range(60):
            if not (key := target.evaluate(_NEXT_KEY)):
                return
            self.press(key)
        raise AssertionError(f"the keyboard never reaches {target}")

    def fill_in(self, values):
        """`values` maps "245 a", or a bare tag, to its text."""
        for place, text in values.items():
            self.go_to(box(self.page, *place.split()))
            self.page.keyboard.insert_text(text)
            self.characters += len(text)

    def tabs_from_the_top(self):
        """How many times Tab alone would have been pressed to come this far."""
        return self.page.locator(":focus").evaluate(_TAB_STOPS)
