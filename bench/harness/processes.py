"""Running the two sides, in the work folder."""

import os
import shutil
import subprocess
import sys
import time
from pathlib import Path
from typing import Callable, NamedTuple

from .tables import Row, Table

BENCH = Path(__file__).resolve().parent.parent
WORK = BENCH / "target"
CRESS = os.environ.get("CRESS", str(BENCH.parent / "bin" / "cress"))
JDK = Path(os.environ["JAVA_HOME"], "bin") if "JAVA_HOME" in os.environ else Path()
JAVA = str(JDK / "java")
# For both sides of every warmed-up row. They override what the launcher would choose, and BENCH_FLAGS replaces them.
EQUAL_FLAGS = os.environ.get("BENCH_FLAGS", "").split() or [
    "-XX:+UseSerialGC", "-Xms512m", "-Xmx2g", "-XX:-OmitStackTraceInFastThrow", "-XX:+TieredCompilation",
    *(["-XX:+UseTransparentHugePages"] if sys.platform == "linux" else [])]
CRESS_AT_EQUAL_FLAGS = ["env", f"CRESS_JAVA_OPTS={' '.join(EQUAL_FLAGS)}", CRESS]


class Run(NamedTuple):
    millis: float
    megabytes: float
    output: bytes


def run(command: list[str]) -> Run:
    start = time.perf_counter()
    process = subprocess.Popen(command, cwd=WORK, stdin=subprocess.DEVNULL, stdout=subprocess.PIPE)
    output = process.stdout.read()
    _, status, usage = os.wait4(process.pid, 0)
    millis = (time.perf_counter() - start) * 1000
    if status != 0:
        sys.exit(f"failed: {' '.join(command)}")
    return Run(millis, usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10), output)


def millis(command: list[str], rounds: int) -> list[float]:
    return [run(command).millis for _ in range(rounds)]


def row_of(name: str, peer: list[Run], ours: list[Run]) -> Row:
    return Row(name, [one.millis for one in peer], [one.millis for one in ours],
               peer_megabytes=[one.megabytes for one in peer], our_megabytes=[one.megabytes for one in ours])


def compare(table: Table, name: str, peer: list[str], ours: list[str], rounds: int,
            before: Callable[[], None] = lambda: None) -> None:
    """Time two whole processes in turns, after one unmeasured run of each that fills the caches."""
    runs: dict[bool, list[Run]] = {False: [], True: []}
    for number in range(rounds + 1):
        for is_ours in (number % 2 == 0, number % 2 != 0):
            before()
            runs[is_ours].append(run(ours if is_ours else peer))
    if len({one.output for side in runs.values() for one in side}) > 1:
        sys.exit(f"{name}: the two sides printed different results")
    table.add(row_of(name, runs[False][1:], runs[True][1:]))


def write(name: str, text: str) -> str:
    (WORK / name).parent.mkdir(parents=True, exist_ok=True)
    (WORK / name).write_text(text, encoding="utf-8")
    return name


def empty_cache() -> None:
    shutil.rmtree(WORK / "cache", ignore_errors=True)


def await_archives(cache: Path) -> None:
    deadline = time.monotonic() + 120
    while list((cache / "archives").glob("*.attempt")) and time.monotonic() < deadline:
        time.sleep(0.2)


def wait_for_archive(command: list[str]) -> None:
    """A project's archive is made in the background after one of its first two runs, and would disturb the others."""
    for abandoned in (WORK / "cache" / "archives").glob("*.attempt"):
        abandoned.unlink()
    for _ in range(2):
        run(command)
        await_archives(WORK / "cache")
