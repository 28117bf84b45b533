"""Finding the modules that the task packages contribute."""

import pkgutil
from importlib import import_module
from importlib.util import find_spec
from types import ModuleType

import catalog


def contributed(name: str) -> dict[str, ModuleType]:
    packages = [info.name for info in pkgutil.iter_modules(catalog.__path__) if info.ispkg]
    return {
        package: import_module(f"catalog.{package}.{name}")
        for package in packages
        if package not in ("site", "cli", "models") and find_spec(f"catalog.{package}.{name}")
    }
