"""The pipe to the JVM. It writes JSON lists of requests, one to a line.

Lists of records answer them, each behind a line with its length. The JVM writes only when
all its requests have been answered, or to answer an "ask". So neither side can block the other.
"""

import io
import json
import os
import threading
from typing import Any, cast

from dormouse import _values

MOST_PRINTED_A_STEP = 100_000

halt = os._exit
records: list[tuple[Any, ...]] = []


class Refused(BaseException):
    """The JVM has refused a question, and has noted why."""


class Printed(io.TextIOBase):
    """Stands for standard output, so that a print is filed under the node that made it."""

    characters = 0

    def write(self, text: str) -> int:
        if self.characters < MOST_PRINTED_A_STEP:
            self.characters += len(text)
            records.append(("print", text[:MOST_PRINTED_A_STEP]))
        return len(text)


class Pipe:
    """Moves the pipe away from the standard streams, where a user's code could reach it."""

    def __init__(self) -> None:
        self._from = os.fdopen(os.dup(0), "rb", 1 << 16)
        self._to = os.fdopen(os.dup(1), "wb")
        os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
        os.dup2(2, 1)
        self._lock = threading.Lock()
        self._encode = json.JSONEncoder(separators=(",", ":"), check_circular=False).encode
        self._decode = json.JSONDecoder(object_hook=_values.decode).raw_decode

    def flush(self) -> None:
        with self._lock:
            ready = records[:]
            del records[: len(ready)]
            line = self._encode(ready).encode()
            self._to.write(b"%d\n%s" % (len(line), line))
            self._to.flush()

    def receive(self) -> Any:
        return self._decode(self._from.readline().decode() or halt(0))[0]


pipe = cast(Pipe, None)
"""It is opened only in the child of a JVM, and not when an editor imports the module."""


def ask(*question: Any) -> Any:
    """Has the JVM answer something at once."""
    records.append(("ask", *question))
    pipe.flush()
    answer = pipe.receive()
    if not answer:
        raise Refused
    return answer[0]
