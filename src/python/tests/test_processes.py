"""The engine's life: it is kept, stopped, replaced, and never left behind."""

import concurrent.futures
import contextlib
import multiprocessing
import os
import signal
import subprocess
import sys
import time

import networkx
import psutil
import pytest

import copzero
from copzero import _engine


def minimum(k):
    return copzero.minimize([[k]]).minimum


def wait_until(condition):
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.02)


def has_ended(process):
    try:
        return process.status() == psutil.STATUS_ZOMBIE and process.num_threads() == 1
    except psutil.NoSuchProcess:
        return True


def next_engine():
    minimum(0)
    return psutil.Process(_engine._idle[-1]._process.pid)


def engine_of(program):
    """Waits for the line that the program prints after its first call."""
    assert program.stdout.readline() == "ready\n", program.stderr.read()
    return next(child for child in psutil.Process(program.pid).children() if child.name() == "java")


def wait_for_search(engine):
    def names():
        for thread in engine.threads():
            with contextlib.suppress(psutil.NoSuchProcess):
                yield psutil.Process(thread.id).name()

    wait_until(lambda: any(name.startswith("copzero-search") for name in names()))


def test_one_engine_is_kept_through_bad_input_and_time_limits(endless):
    engine = next_engine()
    with pytest.raises(ValueError):
        copzero.check([[1, 2], [3, 4]])
    assert not copzero.check(endless, time_limit=0.1).complete
    assert next_engine() == engine
    assert engine.connections("inet") == []


def test_an_engine_that_died_while_idle_is_replaced_in_silence():
    engine = next_engine()
    engine.kill()
    wait_until(lambda: has_ended(engine))
    assert minimum(7) == 7


@pytest.mark.parametrize("number", [signal.SIGKILL, signal.SIGTERM])
def test_a_stream_whose_engine_is_killed_does_not_look_whole(number, endless):
    engine = next_engine()
    with concurrent.futures.ThreadPoolExecutor() as pool:
        results = pool.submit(list, copzero.answer_all(copzero.check, [endless], threads=2))
        wait_for_search(engine)
        engine.send_signal(number)
        with pytest.raises(RuntimeError):
            results.result()
    assert minimum(7) == 7


def test_ctrl_c_stops_the_search_and_saves_its_checkpoint(python, endless, tmp_path):
    program = python(
        """
        import copzero, signal, sys
        signal.signal(signal.SIGINT, signal.default_int_handler)
        copzero.check([[1]])
        print("ready", flush=True)
        try:
            copzero.check(sys.argv[1], checkpoint="saved", threads=2)
        except KeyboardInterrupt:
            print(copzero.check([[-1]]).verdict)
        """,
        endless,
        start_new_session=True,
    )
    engine = engine_of(program)
    wait_for_search(engine)
    at_the_start = (tmp_path / "saved").read_bytes()
    os.killpg(program.pid, signal.SIGINT)
    assert program.communicate(timeout=60) == ("not-copositive\n", "")
    assert has_ended(engine)
    assert (tmp_path / "saved").read_bytes() != at_the_start
    for _ in range(2):  # The kept engine must let go of the checkpoint's lock.
        assert not copzero.check(endless, checkpoint=tmp_path / "saved", time_limit=0.1).complete


def test_a_searching_engine_ends_with_a_killed_python_whose_child_lives(python, endless):
    program = python(
        """
        import copzero, os, sys
        copzero.check([[1]])
        if os.fork() == 0:
            sys.stdin.read()
            os._exit(0)
        print("ready", flush=True)
        copzero.check(sys.argv[1], threads=2)
        """,
        endless,
    )
    engine = engine_of(program)
    wait_for_search(engine)
    program.kill()
    wait_until(lambda: has_ended(engine))


def test_python_ends_quietly_with_a_busy_engine_and_an_idle_one(python):
    program = python(
        """
        import copzero, itertools
        results = copzero.answer_all(copzero.check, itertools.repeat([[1]]))
        next(results)
        copzero.check([[1]])
        print("ready", flush=True)
        input()
        """,
        flags=["-X", "dev"],
    )
    engine = engine_of(program)
    assert program.communicate("\n", timeout=60) == ("", "")
    assert not engine.is_running()


def test_threads_get_their_own_answers_from_few_engines():
    with concurrent.futures.ThreadPoolExecutor(2 * _engine.PROCESSORS + 4) as pool:
        assert list(pool.map(minimum, range(1000))) == list(range(1000))
    assert len(psutil.Process().children()) <= _engine.PROCESSORS + 1


def test_forked_workers_leave_the_parents_engine_alone():
    engine = next_engine()
    stream = copzero.answer_all(copzero.minimize, ([[k]] for k in range(100)))
    assert next(stream).minimum == 0
    with multiprocessing.get_context("fork").Pool(2) as pool:
        results = pool.map(copzero.minimize, [[[k]] for k in range(200)])
    assert [result.minimum for result in results] == list(range(200))
    assert [result.minimum for result in stream] == list(range(1, 100))
    assert next_engine() == engine


def test_a_full_heap_is_an_incomplete_result(monkeypatch):
    x = copzero.from_graph(networkx.turan_graph(60, 20), "clique")
    monkeypatch.setenv("COPZERO_OPTS", "-Xmx24m")
    result = copzero.zeros(x)
    assert not result.complete and "COPZERO_OPTS" in result.reason
    assert minimum(7) == 7


@pytest.mark.parametrize(
    "banner, cause",
    [
        (None, "has no bin/java"),
        ('java version "1.8.0_402"', "is Java 8"),
        ('openjdk version "11.0.2"', "is Java 11"),
        ("Unable to locate a Java Runtime.", "does not run"),
    ],
)
def test_a_missing_or_old_java_is_one_message(banner, cause, tmp_path, monkeypatch):
    if banner:
        (tmp_path / "bin").mkdir()
        (tmp_path / "bin/java").write_text(f"#!/bin/sh\necho '{banner}' >&2\n")
        (tmp_path / "bin/java").chmod(0o755)
    monkeypatch.setenv("JAVA_HOME", str(tmp_path))
    with pytest.raises(RuntimeError, match=f"^Java 17 or later is needed, and .*{cause}") as error:
        minimum(1)
    ran = subprocess.run([sys.executable, "-m", "copzero", "-V"], capture_output=True, text=True)
    assert (ran.returncode, ran.stderr) == (70, f"copzero: {error.value}\n")


def test_javas_own_complaint_is_passed_on(monkeypatch):
    monkeypatch.setenv("COPZERO_OPTS", "-Xmx16gb")
    with pytest.raises(RuntimeError, match="Invalid maximum heap size"):
        minimum(1)
    ran = subprocess.run([sys.executable, "-m", "copzero", "-V"], capture_output=True, text=True)
    assert ran.returncode == 70


def test_a_file_name_may_have_an_accent_in_an_ascii_locale(python, tmp_path):
    (tmp_path / "hörn.txt").write_text("[[-1]]")
    program = python(
        "import copzero, sys; print(copzero.check(sys.argv[1]).verdict)",
        "hörn.txt",
        env={**os.environ, "LC_ALL": "C"},
    )
    assert program.communicate(timeout=60) == ("not-copositive\n", "")
