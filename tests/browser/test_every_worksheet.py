import pytest

from tests.browser.pages import save
from tests.factories import make_library, make_user
from worksheets import manuals

# Types a different word in each empty box of free text, as a cataloguer's input events would.
FILL = """() => [...document.querySelectorAll(".subfield > label > :is(input, textarea)[name$='.value']")]
  .filter((box) => !box.value && !box.matches("[data-strict], .packed, .positions"))
  .map((box, n) => (box.value = `dato${n}x`))
  .concat(document.querySelector(".row [name$='.value']").dispatchEvent(new Event("input", { bubbles: true })) && [])
"""


@pytest.mark.parametrize("manual", [own for own in manuals.every() if own.for_new_records], ids=lambda own: own.id)
def test_each_worksheet_is_filled_in_and_saved_with_all_that_was_typed(new_page, manual):
    page = new_page(make_user(library=make_library(manual=manual.id)))
    for number, key in enumerate(manual.worksheets):
        page.goto(f"/new/{manual.id}/{key}/")
        typed = page.evaluate(FILL.replace("dato", f"dato{number}y"))
        entry = save(page)
        stored = manual.notation.write(entry.record).lower()
        assert len(typed) > 3
        assert (entry.worksheet_id, [word for word in typed if word not in stored]) == (key, [])
