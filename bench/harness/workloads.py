"""Timing a script's function `work` from inside its process, first cold and then warmed up."""

import contextlib
import os
import re
import subprocess
import tempfile
from pathlib import Path
from typing import NamedTuple

from .tables import Row, Table

# Appended to each workload. Every call must return the checksum of the first.
DRIVER = """
(when-not (System/getenv "BENCH_LOAD_ONLY")
  (let [start (System/nanoTime)
        checksum (work)
        first-call (- (System/nanoTime) start)
        timed-call (fn []
                     (let [start (System/nanoTime)
                           result (work)
                           elapsed (- (System/nanoTime) start)]
                       (when-not (= result checksum)
                         (throw (ex-info "checksum changed between calls" {})))
                       elapsed))
        warm-until (+ (System/nanoTime) 1500000000)]
    (while (< (System/nanoTime) warm-until)
      (timed-call))
    (let [times (sort (mapv (fn [_] (timed-call)) (range 7)))]
      (println "checksum" (pr-str checksum) "first-ns" first-call "median-ns" (nth times 3)))))
(shutdown-agents)
"""
RESULT = re.compile(r"^checksum (.+) first-ns (\d+) median-ns (\d+)$", re.MULTILINE)


class Failure(Exception):
    """A workload crashed, timed out or gave a different checksum."""


class Run(NamedTuple):
    checksum: str
    first_ms: float
    steady_ms: float


def run(side: str, command: list[str], script: Path, timeout: float) -> Run:
    try:
        done = subprocess.run([*command, str(script)], stdin=subprocess.DEVNULL, capture_output=True,
                              text=True, errors="replace", timeout=timeout, check=False)
    except (OSError, subprocess.TimeoutExpired) as error:
        raise Failure(f"{side}: {error}") from error
    found = RESULT.search(done.stdout)
    if done.returncode != 0 or not found:
        reason = f"exit status {done.returncode}" if done.returncode else "printed no result"
        raise Failure(f"{side}: {reason}\n{(done.stderr or done.stdout)[:1000]}".rstrip())
    return Run(found[1], max(int(found[2]), 1) / 1e6, max(int(found[3]), 1) / 1e6)


def fill_cache(command: list[str], script: Path, timeout: float) -> None:
    """Load the script once, so that every round measures cached code. The measured runs report any failure."""
    with contextlib.suppress(OSError, subprocess.TimeoutExpired):
        subprocess.run([*command, str(script)], stdin=subprocess.DEVNULL, capture_output=True, timeout=timeout,
                       env={**os.environ, "BENCH_LOAD_ONLY": "1"}, check=False)


def measure(workload: Path, commands: dict[str, list[str]], rounds: int, timeout: float) -> tuple[Row, Row]:
    """Return the steady and the first calls. The two sides take turns at going first."""
    runs: dict[str, list[Run]] = {"peer": [], "ours": []}
    with tempfile.TemporaryDirectory() as directory:
        script = Path(directory, workload.name)
        script.write_bytes(workload.read_bytes() + DRIVER.encode())
        fill_cache(commands["ours"], script, timeout)
        for number in range(rounds):
            for side in ("ours", "peer") if number % 2 else ("peer", "ours"):
                runs[side].append(run(side, commands[side], script, timeout))
            seen = {side: sorted({r.checksum for r in runs[side]}) for side in runs}
            if len({*seen["peer"], *seen["ours"]}) > 1:
                raise Failure(f"checksum mismatch: peer {seen['peer']}, ours {seen['ours']}")
    return (Row(workload.stem, *([one.steady_ms for one in side] for side in runs.values())),
            Row(workload.stem, *([one.first_ms for one in side] for side in runs.values())))


def measure_all(title: str, workloads: list[Path], commands: dict[str, list[str]], rounds: int,
                timeout: float = 120) -> tuple[Table, list[str]]:
    """Print a table of steady calls and one of first calls. Return the former, and the workloads that failed."""
    steady_calls = Table(f"{title}, warmed up")
    first_rows, failed = [], []
    for workload in workloads:
        try:
            steady, first = measure(workload, commands, rounds, timeout)
        except Failure as failure:
            print(f"{workload.stem} FAILED {failure}", flush=True)
            failed.append(workload.stem)
            continue
        steady_calls.add(steady)
        first_rows.append(first)
    if first_rows:
        steady_calls.add_mean()
        first_calls = Table(f"{title}, first call")
        for row in first_rows:
            first_calls.add(row)
        first_calls.add_mean()
    return steady_calls, failed
