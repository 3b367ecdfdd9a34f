"""A pickle names the module of each class in it. These are the names that version 1 wrote."""

import sys
from types import ModuleType

from .model import exact, problem, storage, table
from .model.from_python.raw import Content

_OLD_MODULES = {
    "problem": vars(problem),
    "cells": vars(storage),
    "exact": vars(exact),
    "table": vars(table),
    "inputs": {},
    "inputs.raw": {"Stored": Content},
}


def register() -> None:
    for name, members in _OLD_MODULES.items():
        module = ModuleType(f"{__package__}.{name}")
        vars(module).update({key: it for key, it in members.items() if not key.startswith("_")})
        sys.modules[module.__name__] = module
