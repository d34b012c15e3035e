"""The kept Java processes, and the messages of org.copzero.cli.ServeCommand on their pipes.

An engine serves one request at a time. It ends when its standard input does, and so also when
Python is killed. After an interruption nobody knows where in a message the pipes stand, so that
engine is closed, and the next request starts another.
"""

from __future__ import annotations

import atexit
import contextlib
import io
import os
import struct
import subprocess
import tempfile
import threading
import weakref
from collections.abc import Iterable
from typing import cast

from . import _java

Message = list[bytes]

PROCESSORS = os.cpu_count() or 1
LONGEST_REPLY = 5
LONGEST_FIELD = 2**31 - 9
EXIT_PATIENCE_SECONDS = 65  # The engine gives a checkpoint a minute to reach the disk.
REJECTED, BAD_INPUT = 1, 2


def pack(*fields: bytes | str) -> bytes:
    data = [f if isinstance(f, bytes) else f.encode("utf-8", "backslashreplace") for f in fields]
    lengths = list(map(len, data))
    if max(lengths) > LONGEST_FIELD:
        raise ValueError("the input is past the limit of 2 GiB")
    return b"".join([struct.pack(f">{len(data) + 1}i", len(data), *lengths), *data])


END = pack("end")


def lines(errors: bytes) -> list[str]:
    """The engine's messages, without the program's name."""
    return [line.removeprefix("copzero: ") for line in errors.decode(errors="replace").splitlines()]


def failure(done: Message) -> Exception:
    """The exception for a request that did not end well."""
    said = "\n".join(lines(done[3]))
    if int(done[1]) == BAD_INPUT:
        return ValueError(said)
    return MemoryError(said) if "out of memory" in said else RuntimeError(said)


class Engine:
    """One process. Only the thread that has taken it uses it."""

    def __init__(self) -> None:
        self.settings = _java.settings()
        command, environment = _java.launch(["serve"], ["-XX:-ShrinkHeapInSteps"])
        with _starting:
            self._log = tempfile.TemporaryFile(buffering=0)
            self._process = subprocess.Popen(
                command,
                env=environment,
                cwd=tempfile.gettempdir(),
                bufsize=0,
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=self._log,
                # Ctrl-C at the prompt, or in other code, is not meant for the engine.
                start_new_session=True,
            )
            self._requests = cast(io.FileIO, self._process.stdin)
            self._replies = io.BufferedReader(cast(io.FileIO, self._process.stdout), 1 << 16)
            _running.add(self)

    def send(self, messages: bytes) -> None:
        rest = memoryview(messages)
        try:
            while rest:
                rest = rest[self._requests.write(rest):]
        except (OSError, ValueError):
            raise self._death() from None

    def receive(self) -> Message:
        count = int.from_bytes(self._read(4), "big")
        if count > LONGEST_REPLY:
            raise RuntimeError("an option makes Java write to its standard output; leave it out")
        return [self._read(size) for size in struct.unpack(f">{count}i", self._read(4 * count))]

    def _read(self, size: int) -> bytes:
        data = None if self._replies.closed else self._replies.read(size)
        if data is None or len(data) < size:
            raise self._death()
        return data

    def _death(self) -> RuntimeError:
        said = self.close()
        return RuntimeError(
            f"the engine has ended with status {self._process.returncode}, and the next call "
            "starts another" + "".join(f"\n{line}" for line in lines(said))
        )

    def release(self) -> None:
        """Keeps the engine, whose request is done, for the next one."""
        if len(_idle) > PROCESSORS:
            self.close()
        else:
            _idle.append(self)

    def abandon_request(self) -> None:
        """Stops the request, at a moment when no message is half sent or half read."""
        try:
            self.send(pack("stop"))
            while self.receive()[0] != b"done":
                pass
        except RuntimeError:
            self.close()
        except BaseException:
            self.close()
            raise
        else:
            self.release()

    def close(self) -> bytes:
        """Ends the process, which first saves any checkpoint. Gives its standard error."""
        try:
            self._close_pipes()
            with contextlib.suppress(subprocess.TimeoutExpired):
                self._process.wait(EXIT_PATIENCE_SECONDS)
        finally:
            self._process.kill()
            self._process.wait()
        with contextlib.suppress(ValueError), self._log:
            self._log.seek(0)
            return self._log.read()
        return b""

    def disown(self) -> None:
        """Lets go, in a forked child, of the parent's engine, which its pipes would keep alive."""
        self._close_pipes()
        self._log.close()
        self._process.returncode = 0

    def _close_pipes(self) -> None:
        # Beneath the buffer, whose lock another thread may hold.
        self._requests.close()
        self._replies.raw.close()


_idle: list[Engine] = []
_running: weakref.WeakSet[Engine] = weakref.WeakSet()
# Held over a fork, so that a child inherits no pipe that it does not know of.
_starting = threading.RLock()
_turns = threading.Semaphore(PROCESSORS)


def begin(messages: bytes) -> Engine:
    """An engine that has taken up the request. The caller releases or closes it."""
    while True:
        try:
            engine, fresh = _idle.pop(), False
        except IndexError:
            engine, fresh = Engine(), True
        try:
            if fresh or engine.settings == _java.settings():
                engine.send(messages)
                engine.receive()
                return engine
        except BaseException as error:
            # An engine that has died while it was idle is replaced in silence.
            if fresh or not isinstance(error, RuntimeError):
                engine.close()
                raise
        engine.close()


def call(messages: bytes) -> list[Message]:
    """The replies to a whole request, of which the last says how it ended."""
    # Many threads must not start as many engines. The main thread never waits for a turn, which
    # Ctrl-C could make it lose.
    if threading.current_thread() is threading.main_thread():
        return _call(messages)
    with _turns:
        return _call(messages)


def _call(messages: bytes) -> list[Message]:
    engine = begin(messages)
    try:
        replies = [engine.receive()]
        while replies[-1][0] != b"done":
            replies.append(engine.receive())
    except BaseException:
        engine.close()
        raise
    engine.release()
    return replies


def command(arguments: Iterable[str], standard_input: bytes = b"") -> tuple[int, str, list[str]]:
    """The exit code, the output and the messages of a command that ends with 0 or 1."""
    done = call(pack("command", standard_input, *arguments))[-1]
    if int(done[1]) > REJECTED:
        raise failure(done)
    return int(done[1]), done[2].decode(), lines(done[3])


@atexit.register
def _close_all() -> None:
    with _starting:
        for engine in list(_running):
            engine.close()
    _idle.clear()


def _forget_all() -> None:
    global _starting, _turns
    _starting, _turns = threading.RLock(), threading.Semaphore(PROCESSORS)
    for engine in list(_running):
        engine.disown()
    _running.clear()
    _idle.clear()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(
        before=lambda: _starting.acquire(),
        after_in_parent=lambda: _starting.release(),
        after_in_child=_forget_all,
    )
