"""The child process of a JVM. It holds the nodes of one run at a time, as coroutines."""

import gc
import numbers
import sys
import threading
import time
import types
from collections.abc import Coroutine
from typing import Any

from dormouse import _accidents, _pipe
from dormouse._graph import Graph
from dormouse._node import REQUEST, BrokenRule, GiveUp, Inbox, Network, Node
from dormouse._pipe import records
from dormouse._program import Program
from dormouse._values import encode

_PACE_SECONDS = 0.2
_OUT_OF_MEMORY = 99

Record = tuple[Any, ...]


class Host:
    """Each public method serves the request of its name, and returns the record that ends it.

    A node that only stops has left that record itself.
    """

    def __init__(self) -> None:
        self._nodes: dict[int, tuple[Node, Coroutine[Any, Any, Any]]] = {}
        self._served = 0
        self._busy = False

    def load(self, path: str, text: str) -> Record:
        self._program = program = Program(path, text)
        _accidents.own_files = program.files
        program.load()
        algorithm, checker, facts = map(program.marked, ("algorithm", "checker", "facts"))
        if facts and not checker:
            raise TypeError("@dormouse.facts needs a @dormouse.checker beside it")
        self._algorithm = algorithm
        declared = algorithm and algorithm._dormouse_algorithm
        return "done", declared, bool(checker), program.files, sorted(program.words)

    def begin(self, bounds: list[int], parameters: dict[str, float], bound: int | None) -> Record:
        size, ids, bits, random_range = bounds
        self._network = Network(size, ids, bits, random_range, types.MappingProxyType(parameters))
        self._degree_bound = bound
        return ("done",)

    def start(self, key: int, degree: int, own_id: int | None, state: int | None) -> Record | None:
        node = Node(self._network, degree, own_id, self._degree_bound, state)
        self._nodes[key] = node, self._algorithm(node)
        return self.resume(key, 0, None)

    def hear(
        self, key: int, now: int, ports: list[Any], heard: list[Any], collided: bool
    ) -> Record | None:
        inbox = Inbox(zip(ports, heard)) if ports else Inbox()  # noqa: B905
        if collided:
            inbox.collided = True
        return self.resume(key, now, inbox)

    def resume(self, key: int, now: int, given: Any) -> Record | None:
        node, coroutine = self._nodes[key]
        node.round = now
        try:
            request = coroutine.send(given)
            while request is not REQUEST:
                request = coroutine.throw(BrokenRule("awaited something that is not its node's"))
            return None
        except StopIteration as end:
            output = end.value
        except GiveUp as why:
            return "gave up", str(why)
        del self._nodes[key]
        try:
            return "done", encode(output)
        except TypeError as refusal:
            where = self._algorithm.__name__
            raise BrokenRule(f"returned from {where} what cannot be encoded: {refusal}") from None

    def check(self, neighbours: list[list[int]], outputs: list[Any]) -> Record:
        graph = Graph(neighbours)
        fault = self._program.marked("checker")(graph, outputs[:])
        if not (fault is None or isinstance(fault, str)):
            raise BrokenRule(f"returned {fault!r}, and not a sentence or None")
        measure = self._program.marked("facts")
        facts = measure(graph, outputs) if measure and fault is None else {}
        figures = [
            (str(name), int(figure) if isinstance(figure, numbers.Integral) else str(float(figure)))
            for name, figure in facts.items()
        ]
        return "done", fault, figures

    def end(self) -> Record:
        """Ends a run, and leaves no trace of it."""
        self._nodes.clear()
        cautions = list(_accidents.cautions) + [
            f"The global {name} holds something that changed during the run. All nodes share it, so"
            " they may have talked outside the model. Keep a node's state in local variables."
            for name in self._program.changed()
        ]
        _accidents.cautions.clear()
        if cautions or self._program.has_late_helpers():
            self._program.load()
            self._algorithm = self._program.marked("algorithm")
        return "done", cautions

    def serve(self) -> None:
        printed = vars(sys)["stdout"] = vars(sys)["stderr"] = _pipe.Printed()
        while True:
            requests = _pipe.pipe.receive()
            self._busy = True
            for request in requests:
                self._served += 1
                printed.characters = 0
                try:
                    if last := getattr(self, request.pop(0))(*request):
                        records.append(last)
                except MemoryError:
                    raise
                except BaseException as error:
                    records.append(_accidents.describe(error))
            self._busy = False
            _pipe.pipe.flush()

    def watch(self) -> None:
        """Tells the JVM where a long request is, and the seconds that were computed or waited.

        The answers so far go along, so that the JVM waits at the very node that is slow.
        """
        served, computed, seconds = 0, time.process_time(), 0.0
        while True:
            time.sleep(_PACE_SECONDS)
            stalled = self._busy and served == self._served
            served, before, computed = self._served, computed, time.process_time()
            waits = stalled and computed - before < _PACE_SECONDS / 100
            seconds += _PACE_SECONDS if waits else computed - before
            if self._busy:
                frame = sys._current_frames()[threading.main_thread().ident or 0]
                records.append(("status", _accidents.line_of(frame) if stalled else "", seconds))
                seconds = 0
                _pipe.pipe.flush()


def main() -> None:
    _pipe.pipe = _pipe.Pipe()
    host = Host()
    threading.Thread(target=_ending(host.watch), daemon=True).start()
    _accidents.guard(int(sys.argv[2]))
    gc.set_threshold(100_000)  # Looking for cycles among many live nodes is slow.
    _ending(host.serve)()


def _ending(work: Any) -> Any:
    """The process ends with either of its threads, as when the JVM has gone and the pipe breaks."""

    def until_the_end() -> None:
        try:
            work()
        except MemoryError:
            _pipe.halt(_OUT_OF_MEMORY)
        finally:
            _pipe.halt(1)

    return until_the_end
