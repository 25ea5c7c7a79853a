"""From an edit to the results of its tests."""

import os
import re
import subprocess
import sys
import time
from pathlib import Path

from .peer import clojure
from .processes import BENCH, CRESS, WORK, millis, run, wait_for_archive
from .tables import Row, Table


def edit_body(source: str, place: int) -> None:
    """Give the first (0) or last (-1) function of a generated file a body that it has never had."""
    text = (WORK / source).read_text()
    end = list(re.finditer(r"\(defn \S+ \[[^]]*]", text))[place].end()
    (WORK / source).write_text(f"{text[:end]} (assert (pos? {time.time_ns()})){text[end:]}")


def time_saves(command: list[str], edits: list[tuple[str, int]], rounds: int) -> list[list[float]]:
    """Return, for each edit, the milliseconds from saving it to the last line of the results."""
    watcher = subprocess.Popen(command, cwd=WORK, stdin=subprocess.DEVNULL, stdout=subprocess.PIPE,
                               stderr=subprocess.DEVNULL, text=True)

    def await_results() -> str:
        lines = [watcher.stdout.readline()]
        while lines[-1] and not lines[-1].startswith("Skipped"):
            lines.append(watcher.stdout.readline())
        return "".join(lines)

    def save(source: str, place: int) -> float:
        time.sleep(2)  # A person takes longer than that, and the next JVM starts meanwhile.
        start = time.perf_counter()
        edit_body(source, place)
        results = await_results()
        seconds = time.perf_counter() - start
        if f"Testing app.{Path(source).stem}-test" not in results or "0 failures, 0 errors" not in results:
            sys.exit(f"after saving {source}:\n{results}")
        return seconds * 1000

    try:
        await_results()
        return [[save(*edit) for _ in range(rounds)] for edit in edits]
    finally:
        watcher.terminate()
        watcher.wait()


def feedback(rounds: int) -> None:
    table = Table("feedback")
    run([str(BENCH / "make-project"), "feedback", "--tests"])
    both = os.pathsep.join(["feedback/src", "feedback/test"])
    names = " ".join(f"app.m{number:03}-test" for number in range(100))
    full = [*clojure(both), "-e", f"(require 'clojure.test) (def names '[{names}]) (apply require names)"
                                  "(System/exit (if (clojure.test/successful? (apply clojure.test/run-tests names)) 0 1))"]
    test = [CRESS, "test", "-cp", both, "--dir", "feedback/test"]
    cached_run = [CRESS, "run", "-cp", "feedback/src", "-m", "app.main"]
    checks = {"check, against Cress's cached run": [CRESS, "check", "-cp", "feedback/src"],
              "the same with the tests": [CRESS, "check", "-cp", both]}
    for command in (cached_run, test, *checks.values()):
        wait_for_archive(command)
    for name, check in checks.items():
        pairs = [(run(cached_run).millis, run(check).millis) for _ in range(rounds * 3)]
        table.add(Row(name, *zip(*pairs)))

    peer = millis(full, rounds)
    table.add(Row("all tests, cached, against source", peer, millis(test, rounds)))
    table.add(Row("test --changed, with nothing changed", peer, millis([*test, "--changed"], rounds)))
    # The lowest function of the lowest layer is the one that the most tests reach.
    edits = [("feedback/src/app/m099.clj", -1), ("feedback/src/app/m000.clj", 0)]
    leaf, base = time_saves([*test, "--watch"], edits, rounds * 3)
    table.add(Row("test --watch, a body that nothing requires", peer * 3, leaf))
    table.add(Row("test --watch, a body in the lowest layer", peer * 3, base))
    run(cached_run)
    pairs = []
    for _ in range(rounds * 3):
        edit_body(*edits[1])
        pairs.append((run(cached_run).millis, run(cached_run).millis))
    table.add(Row("run after that edit, against a cached run", *zip(*pairs)))
