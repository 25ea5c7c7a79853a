"""The suites of small workloads, each a folder of scripts, at equal JVM flags."""

import os
import sys

from .peer import clojure, listed_jars
from .processes import BENCH, CRESS_AT_EQUAL_FLAGS, EQUAL_FLAGS
from .workloads import measure_all


def warmed_up(folder: str, rounds: int, *class_path: str) -> None:
    ours = [*CRESS_AT_EQUAL_FLAGS, "run", *(["-cp", os.pathsep.join(class_path)] if class_path else [])]
    commands = {"peer": clojure(*class_path, flags=EQUAL_FLAGS), "ours": ours}
    _, failed = measure_all(folder, sorted((BENCH / folder).glob("*.clj")), commands, rounds)
    if failed:
        sys.exit(f"failed: {', '.join(failed)}")


def programs(rounds: int) -> None:
    warmed_up("programs", rounds)


def dispatch(rounds: int) -> None:
    warmed_up("dispatch", rounds)


def libraries(rounds: int) -> None:
    warmed_up("libraries", rounds, *listed_jars(BENCH / "libraries" / "artifacts.txt"))


def contended(rounds: int) -> None:
    warmed_up("contended", rounds)
