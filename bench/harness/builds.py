"""Whether this build starts more slowly than another."""

import math
import os
import shutil
from statistics import median
from typing import Callable

from .processes import CRESS, JAVA, WORK, Run, await_archives, row_of, run, write
from .projects import make_project
from .starts import copy_application
from .tables import Table


def is_loss(theirs: list[float], ours: list[float]) -> bool:
    """A loss is over 5% at the median, and in so many of the pairs that chance would give as many once in 100 times."""
    slower = sum(own > other for other, own in zip(theirs, ours))
    chance = sum(math.comb(len(ours), count) for count in range(slower, len(ours) + 1)) / 2 ** len(ours)
    return chance < 0.01 and median(own / other for other, own in zip(theirs, ours)) > 1.05


def compare_builds(other: str, rounds: int) -> list[str]:
    """Time the starts of this build and another in pairs, each with a cache of its own. Return the rows that are lost."""
    table = Table("starts, with another build as the peer")
    script = write("hello.clj", '(println "hello")\n')
    orders = ["-cp", os.pathsep.join(["application/src", *copy_application()]), "-m", "orders.main"]
    hundred = ["run", "-cp", make_project(100), "-m", "app.main"]
    builds = {"other": other, "own": CRESS}

    def cress(side: str, *arguments: str) -> list[str]:
        return ["env", f"CRESS_CACHE_DIR={WORK / 'builds' / side}", builds[side], *arguments]

    def row(name: str, command: Callable[[str], list[str]], pairs: int, cold: bool = False) -> None:
        runs: dict[str, list[Run]] = {side: [] for side in builds}
        warm_ups = 0 if cold else 3
        for number in range(warm_ups + pairs):
            for side in sorted(builds, reverse=number % 2 == 0):
                if cold:
                    shutil.rmtree(WORK / "builds" / side, ignore_errors=True)
                runs[side].append(run(command(side)))
                await_archives(WORK / "builds" / side)
        table.add(row_of(name, *(runs[side][warm_ups:] for side in builds)))

    # Fewer than seven pairs could never show a loss.
    pairs = max(7, rounds)
    shutil.rmtree(WORK / "builds", ignore_errors=True)
    for side in builds:
        run(cress(side, "jar", *orders, "-o", f"application/{side}.jar"))
    row("cached one-line script", lambda side: cress(side, script), pairs * 4)
    row("eval --no-cache", lambda side: cress(side, "eval", "--no-cache", "(defn f [x] (* x x)) (f 12)"), pairs * 4)
    row("application cached", lambda side: cress(side, "run", *orders), pairs * 2)
    row("java -jar application", lambda side: [JAVA, "-jar", f"application/{side}.jar"], pairs)
    row("100 namespaces cached", lambda side: cress(side, *hundred), pairs * 2)
    row("100 namespaces, empty cache", lambda side: cress(side, *hundred), pairs, cold=True)
    return [one.name for one in table.rows if is_loss(one.peer, one.ours)]
