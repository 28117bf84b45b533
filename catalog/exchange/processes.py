"""Sending work that needs Django's models to a process that has only just started."""

import gc
import pickle
from collections.abc import Callable
from typing import Any, Generic, TypeVar

from django.utils import translation

from catalog.site.startup import set_up_django

Value = TypeVar("Value")
Result = TypeVar("Result")


class WithDjango(Generic[Value, Result]):
    """Unpickling the work imports models, so it is held back until Django is set up."""

    def __init__(self, work: Callable[[Value], Result]) -> None:
        self.work = work

    def __call__(self, value: Value) -> Result:
        return self.work(value)

    def __reduce__(self) -> tuple[Any, ...]:
        return _restore, (pickle.dumps(self.work), translation.get_language())


def _restore(work: bytes, language: str) -> Any:
    gc.disable()  # starting leaves next to no garbage
    set_up_django(language)
    restored = pickle.loads(work)
    gc.freeze()
    gc.enable()
    return restored
