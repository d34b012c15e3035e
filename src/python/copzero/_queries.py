"""Sends a query with one matrix or a stream of them, and takes the replies."""

from __future__ import annotations

import re
from collections import deque
from collections.abc import Generator, Iterator

from . import _engine
from ._engine import Message
from ._inputs import Source

# How far a stream is read ahead of its results.
AHEAD_MATRICES = 256 * _engine.PROCESSORS
AHEAD_BYTES = 8 << 20


def ask(arguments: list[str], source: Source, pages: bool = False) -> Message:
    query = _engine.pack("query", "pages" if pages else "one", *arguments, source.argument())
    replies = _engine.call(query + source.message() + _engine.END)
    if int(replies[-1][1]) != 0:
        raise _failure(replies[-1], source)
    return replies[0]


def ask_all(
    arguments: list[str], sources: Iterator[Source]
) -> Generator[tuple[Source, Message], None, None]:
    """Each source with its result. A source of several matrices must be the only one."""
    engine = _engine.begin(_engine.pack("query", "many", *arguments, "-"))
    window = _Window(sources)
    try:
        while True:
            for message in window.fill():
                engine.send(message)
            reply = engine.receive()
            if reply[0] == b"done":
                break
            yield window.take(), reply
    except GeneratorExit:
        engine.abandon_request()
        raise
    except BaseException:
        engine.close()
        raise
    engine.release()
    if int(reply[1]) != 0:
        raise _failure(reply, window.take() if window.waiting else None)
    if window.error is not None:
        raise window.error


class _Window:
    """The sources that have been sent, and not yet answered."""

    def __init__(self, sources: Iterator[Source]) -> None:
        self.waiting: deque[Source] = deque()
        # What the iterator has raised, which has its turn after the results before it.
        self.error: Exception | None = None
        self._sources: Iterator[Source] | None = sources
        self._bytes = 0
        self._taken = 0

    def fill(self) -> Iterator[bytes]:
        while self._sources is not None and self._has_room():
            try:
                source = next(self._sources)
                message = source.message()
            except Exception as error:
                self.error = None if isinstance(error, StopIteration) else error
                self._sources = None
                yield _engine.END
            else:
                self.waiting.append(source)
                self._bytes += len(source.content or b"")
                yield message

    def _has_room(self) -> bool:
        # The window opens by one for each result, so that a slow iterator gets early answers.
        spare = len(self.waiting) - 2 * _engine.PROCESSORS
        return spare < 0 or (spare < min(self._taken, AHEAD_MATRICES) and self._bytes < AHEAD_BYTES)

    def take(self) -> Source:
        self._taken += 1
        if self.waiting[0].which == "all":
            return self.waiting[0]._replace(which=str(self._taken - 1))
        self._bytes -= len(self.waiting[0].content or b"")
        return self.waiting.popleft()


def _failure(done: Message, source: Source | None) -> Exception:
    error = _engine.failure(done)
    if source is not None and source.content is not None and not source.is_typed:
        # The user has never seen the text that stood for an object.
        return type(error)(re.sub(r": line \d+, column \d+:", ":", str(error), count=1))
    return error
