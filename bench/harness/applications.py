"""Whole applications, each doing its real job, at equal JVM flags. Clojure's side is compiled ahead of time."""

import http.client
import json
import os
import shutil
import subprocess
import sys
from typing import Callable, NamedTuple

from .peer import clojure, compile_with_clojure, listed_jars
from .processes import BENCH, CRESS_AT_EQUAL_FLAGS, EQUAL_FLAGS, WORK, await_archives, run
from .tables import Row, Table

FOLDER = BENCH / "applications"
JOBS = ["xtdb", "clojurescript", "datomic", "site", "warehouse"]
ORDER = {"customer": {"name": "A buyer", "email": "buyer@example.org"}, "delivery": "post",
         "lines": [{"product": 7 * n, "quantity": n} for n in range(1, 5)]}
REQUESTS = ["GET /api/products/17", "GET /api/products?shelf=toys&limit=5&under=6000", "GET /api/products/140",
            f"POST /api/quotes {json.dumps(ORDER)}"]
REFUSED = ["GET /api/products/999", "GET /api/products?shelf=toys&limit=few", 'POST /api/quotes {"delivery": "drone"}']
WARM_UP_SECONDS = 10
LOAD_SECONDS = 4


class Outcome(NamedTuple):
    output: bytes
    figures: tuple[float, ...]


def commands_for(name: str) -> tuple[list[str], list[str]]:
    """Return Clojure's command and ours, with all that either needs compiled."""
    namespace = f"applications.{name}"
    libraries = listed_jars(FOLDER / "libraries" / f"{name}.txt")
    sources = os.pathsep.join([str(FOLDER / "src"), *libraries])
    compile_with_clojure(namespace, sources, f"applications/{name}")
    classes = shutil.make_archive(str(WORK / "applications" / name), "zip", WORK / "applications" / name)
    ours = [*CRESS_AT_EQUAL_FLAGS, "run", "-cp", sources, "-m", namespace]
    # The first run fills the cache, and the archive that is made after it would disturb a measurement.
    for _ in range(2):
        run(ours)
        await_archives(WORK / "cache")
    return [*clojure(classes, *libraries, flags=EQUAL_FLAGS), "-m", namespace], ours


def in_turns(name: str, measure: Callable[[list[str]], Outcome], rounds: int) -> list[tuple[list[float], list[float]]]:
    """Return the peer's rounds and ours, for each figure that `measure` gives."""
    commands = commands_for(name)
    outcomes: tuple[list[Outcome], list[Outcome]] = ([], [])
    for number in range(rounds):
        for side in (number % 2, 1 - number % 2):
            outcomes[side].append(measure(commands[side]))
    outputs = {outcome.output for side in outcomes for outcome in side}
    if len(outputs) > 1:
        sys.exit(f"{name}: the two sides gave different results: {outputs}")
    peer, ours = (map(list, zip(*(outcome.figures for outcome in side))) for side in outcomes)
    return list(zip(peer, ours))


def do_job(command: list[str]) -> Outcome:
    process = run(command)
    *_, result, millis = process.output.splitlines()
    return Outcome(result, (float(millis), process.millis, process.megabytes))


def ask(port: int, request: str) -> bytes:
    method, path, *body = request.split(" ", 2)
    connection = http.client.HTTPConnection("127.0.0.1", port)
    connection.request(method, path, *body, headers={"Content-Type": "application/json"})
    response = connection.getresponse()
    return b"%d %s\n" % (response.status, response.read())


def put_under_load(port: int, seconds: int) -> tuple[float, float]:
    """Return requests a second, and the 99th percentile of their times."""
    report = run(["wrk", "--threads", "1", "--connections", "8", "--duration", f"{seconds}s", "--timeout", "10s",
                  "--script", str(FOLDER / "requests.lua"), f"http://127.0.0.1:{port}", "--", *REQUESTS])
    rate, percentile, failed = map(float, report.output.splitlines()[-1].split())
    if failed:
        sys.exit(f"service: {failed:.0f} requests failed")
    return rate, percentile


def serve(command: list[str]) -> Outcome:
    with subprocess.Popen(command, cwd=WORK, stdin=subprocess.PIPE, stdout=subprocess.PIPE,
                          stderr=subprocess.DEVNULL) as server:
        port = int(server.stdout.readline())
        put_under_load(port, WARM_UP_SECONDS)
        figures = put_under_load(port, LOAD_SECONDS)
        answers = b"".join(ask(port, request) for request in REQUESTS + REFUSED)
        server.stdin.close()
    return Outcome(answers, figures)


def applications(rounds: int) -> None:
    if not shutil.which("wrk"):
        sys.exit("applications: install wrk, which puts the service under load")
    loaded = Table("applications, from the end of loading")
    whole_rows = []
    for name in JOBS:
        job, process, megabytes = in_turns(name, do_job, rounds)
        loaded.add(Row(name, *job))
        whole_rows.append(Row(name, *process, "ms", *megabytes))
    rate, percentile = in_turns("service", serve, rounds)
    loaded.add(Row("service, requests", *rate, "/s"))
    loaded.add_mean()
    Table("applications, the service's latency").add(Row("99th percentile", *percentile))
    whole = Table("applications, whole processes")
    for row in whole_rows:
        whole.add(row)
    whole.add_mean()
