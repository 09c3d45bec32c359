"""A user's file and its helpers: loading them, and noticing state that nodes share."""

import ast
import importlib.util
import os
import sys
import types
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from dormouse import _values

_PLAIN = (int, float, str, bytes, type(None))


class Program:
    def __init__(self, path: str, text: str) -> None:
        main = Path(os.path.abspath(path))
        self.files = [str(main)]
        self.words: set[str] = set()
        self._code = compile(text, main, "exec", dont_inherit=True)
        self._name = "_" + main.stem if main.stem in sys.modules else main.stem
        self._modules: dict[str, types.ModuleType] = {}
        self._before: dict[str, list[Any]] = {}
        self._read(ast.parse(text), main)
        sys.path.insert(0, str(main.parent))

    def _read(self, tree: ast.AST, file: Path) -> None:
        """Notes a file's texts, and goes on to the helpers that it may import."""
        for part in ast.walk(tree):
            if isinstance(part, ast.Constant) and isinstance(part.value, str):
                self.words.add(part.value)
            for helper in self._imported(part, file):
                if helper.is_file() and str(helper) not in self.files:
                    self.files.append(str(helper))
                    text = importlib.util.decode_source(helper.read_bytes())
                    self._read(ast.parse(text, helper), helper)

    def _imported(self, part: ast.AST, file: Path) -> Iterator[Path]:
        if isinstance(part, (ast.Import, ast.ImportFrom)):
            level = getattr(part, "level", 0)
            for alias in part.names:
                place = file.parents[level - 1] if level else Path(self.files[0]).parent
                for name in f"{getattr(part, 'module', '') or ''}.{alias.name}".split("."):
                    place /= name
                    if name:
                        yield from (Path(f"{place}.py"), place / "__init__.py")

    def _loaded(self) -> dict[str, types.ModuleType]:
        return {
            name: module
            for name, module in sys.modules.items()
            if getattr(module, "__dict__", {}).get("__file__") in self.files
        }

    def load(self) -> None:
        """Runs the files' top level, as if they had never been loaded."""
        for name in self._loaded():
            del sys.modules[name]
        main = sys.modules[self._name] = types.ModuleType(self._name)
        main.__file__ = self.files[0]
        exec(self._code, vars(main))
        self._modules = self._loaded()
        _values.own_types.clear()
        for module in self._modules.values():
            self._find_types(module)
        self._before = self._state()

    def _find_types(self, holder: Any) -> None:
        for value in vars(holder).values():
            if self._is_own(value) and _values.is_data_type(value):
                if _values.own_types.setdefault(value.__qualname__, value) is not value:
                    raise TypeError(f"two of the files' types are called {value.__qualname__}")

    def _is_own(self, value: Any) -> bool:
        return isinstance(value, (type, types.FunctionType)) and value.__module__ in self._modules

    def marked(self, role: str) -> Any:
        """The function with some decorator, or None. One of the file's own beats a helper's."""
        members = vars(self._modules[self._name]).values()
        found = {m for m in members if callable(m) and hasattr(m, f"_dormouse_{role}")}
        own = {function for function in found if function.__module__ == self._name}
        if len(own) > 1:
            raise TypeError(f"a file has one @dormouse.{role}, and this has {len(own)}")
        return own.pop() if own else None

    def changed(self) -> list[str]:
        """The globals that reach something else than they did after loading."""
        now = self._state()
        return sorted(
            name for name in now | self._before if now.get(name) != self._before.get(name)
        )

    def has_late_helpers(self) -> bool:
        """Whether a function has imported a helper, whose state nobody has noted."""
        return len(self.files) > len(self._modules) and len(self._loaded()) > len(self._modules)

    def _state(self) -> dict[str, list[Any]]:
        seen: dict[int, Any] = {}
        return {
            f"{name} of {os.path.basename(module.__file__ or '')}": self._reach(value, seen)
            for module in self._modules.values()
            for name, value in vars(module).items()
            if not name.startswith("__")
        }

    def _reach(self, start: Any, seen: dict[int, Any]) -> list[Any]:
        """Each plain value that a value reaches, and the type of each other object."""
        found: list[Any] = []
        pending = [start]
        while pending:
            value = pending.pop()
            if isinstance(value, _PLAIN):
                found.append(value)
            elif id(value) not in seen:
                seen[id(value)] = value
                parts = self._parts(value)
                found.append((type(value), len(parts)))
                pending += parts
        return found

    def _parts(self, value: Any) -> list[Any]:
        if isinstance(value, dict):
            return [*value, *value.values()]
        if isinstance(value, (list, tuple, set, frozenset)):
            return list(value)
        if self._is_own(value):
            held = [part for name, part in vars(value).items() if not name[0] == name[-1] == "_"]
            hidden = ("__defaults__", "__kwdefaults__", "__closure__")
            return held + [getattr(value, name, None) for name in hidden]
        if isinstance(value, types.CellType):
            return [value.cell_contents]
        if isinstance(value, (staticmethod, classmethod)):
            return [value.__func__]
        if isinstance(value, types.ModuleType) or (callable(value) and hasattr(value, "__name__")):
            return []
        try:
            return [
                list(part) if isinstance(part, Iterator) else part
                for part in value.__reduce_ex__(2)
            ]
        except Exception:  # It cannot be pickled.
            return [repr(value), getattr(getattr(value, "gi_frame", None), "f_locals", None)]
