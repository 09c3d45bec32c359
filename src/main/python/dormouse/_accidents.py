"""Keeps a user's accidents from doing harm, and describes them by the user's own lines."""

import contextlib
import faulthandler
import io
import os
import random
import signal
import sys
import traceback
import warnings
from collections.abc import Callable, Iterable
from typing import Any, NoReturn

from dormouse._node import BrokenRule

_PR_SET_PDEATHSIG = 1

own_files: list[str] = []
cautions: dict[str, None] = {}
"""The warnings of this run, each once."""


def line_in(frames: Iterable[tuple[str, int | None]]) -> str:
    """Such as " at mine.py:12" for the first of some frames that is the user's, or nothing."""
    lines = (f" at {os.path.basename(file)}:{line}" for file, line in frames if file in own_files)
    return next(lines, "")


def line_of(frame: Any) -> str:
    return line_in((part.f_code.co_filename, line) for part, line in traceback.walk_stack(frame))


def describe(error: BaseException) -> tuple[str, str, str, str]:
    """The record of a fault: its kind, what the code did, and its traceback."""
    ours = os.path.dirname(__file__), "<frozen"
    frames = [
        f for f in traceback.extract_tb(error.__traceback__) if not f.filename.startswith(ours)
    ]
    line = line_in((frame.filename, frame.lineno) for frame in reversed(frames))
    said = traceback.format_exception_only(error)
    trace = "".join(["Traceback:\n", *traceback.StackSummary.from_list(frames).format(), *said])
    for file in own_files:  # Their folder may be a grader's temporary one.
        trace = trace.replace(file, os.path.basename(file))
    if isinstance(error, SystemExit):
        return "fault", "CALLED_EXIT", f"called exit({error.code}){line}", trace
    if isinstance(error, BrokenRule):
        return "fault", "BROKE_A_RULE", f"{error}{line}", trace
    if isinstance(error, SyntaxError) and not line:
        error.filename = os.path.basename(error.filename or "")
        fault = f"does not compile: {error.msg} at {error.filename}:{error.lineno}"
        return "fault", "UNUSABLE", fault, "".join(traceback.format_exception_only(error))
    hint = ". An await may be missing" if "'coroutine'" in said[-1] else ""
    return "fault", "THREW", f"threw {''.join(said).strip()}{line}{hint}", trace


class _NoKeyboard(io.TextIOBase):
    def readline(self, size: int | None = -1) -> NoReturn:
        raise BrokenRule("read the keyboard, but its only input is node.input(name)")


def _warn(message: Any) -> None:
    """Python tells of a coroutine that is dropped before it has run."""
    origin = getattr(message.source, "cr_origin", None)
    line = line_in((file, number) for file, number, _ in origin or ())
    if line:
        cautions[f"The call{line} is never awaited, so it does nothing. Write await before it."] = (
            None
        )


def _watched(draw: Callable[..., Any]) -> Callable[..., Any]:
    def watched(*arguments: Any, **named: Any) -> Any:
        if line := line_of(sys._getframe()):
            why = "which all nodes share, and which does not follow the seed. Use node.random."
            cautions[f"The code{line} uses the module random, {why}"] = None
        return draw(*arguments, **named)

    return watched


def guard(most_bytes: int) -> None:
    faulthandler.enable(sys.__stderr__ or 2, all_threads=False)
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C ends the JVM, and that ends this.
    if sys.platform == "linux":
        import resource

        with contextlib.suppress(ImportError):
            import ctypes

            ctypes.CDLL(None).prctl(_PR_SET_PDEATHSIG, signal.SIGKILL)
        hard = resource.getrlimit(resource.RLIMIT_DATA)[1]
        resource.setrlimit(
            resource.RLIMIT_DATA, (most_bytes if hard < 0 else min(most_bytes, hard), hard)
        )
    vars(os)["_exit"] = sys.exit
    vars(sys)["stdin"] = _NoKeyboard()
    sys.set_coroutine_origin_tracking_depth(1)
    warnings.filterwarnings("always", "coroutine .* was never awaited")
    vars(warnings)["_showwarnmsg_impl"] = _warn  # Unlike showwarning, it is told the coroutine.
    for name in random.__all__:
        if name.islower():
            vars(random)[name] = _watched(vars(random)[name])
