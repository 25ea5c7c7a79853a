"""The language server. Each time stands beside that of a cached run of the same project."""

import os
import re
import subprocess
import sys
import time
from pathlib import Path
from typing import Callable

from .language_client import Client
from .processes import BENCH, CRESS, JDK, WORK, await_archives, millis, run, wait_for_archive
from .tables import Row, Table

EDITS = 1000


def timed(action: Callable[[], object]) -> float:
    start = time.perf_counter()
    if not action():
        sys.exit("the language server gave no answer")
    return (time.perf_counter() - start) * 1000


def worker_megabytes(client: Client) -> float:
    """Return what the worker's heap and classes take after a full collection."""
    worker = subprocess.check_output(["pgrep", "-P", str(client.process.pid)], text=True).split()[0]
    subprocess.run([str(JDK / "jcmd"), worker, "GC.run"], check=True, capture_output=True)
    report = subprocess.check_output([str(JDK / "jcmd"), worker, "GC.heap_info"], text=True)
    return sum(map(int, re.findall(r"(?:heap|generation|Metaspace)\b.*?used (\d+)K", report))) / 1024


def measure(title: str, root: Path, file: Path, program: list[str], rounds: int) -> None:
    """Time edits at the end of the file, and requests about the first name in it that has an alias."""
    table = Table(f"editor, on {title}; the peer is Cress's cached run")
    run([CRESS, "lsp", "--trust", str(root)])
    text = file.read_text()
    name = re.search(r"\([a-z][\w.-]*/\w", text).end()
    cached = ["sh", "-c", 'cd "$0" && exec "$@"', str(root), CRESS, *program]
    wait_for_archive(cached)

    def start() -> Client:
        started = Client([CRESS, "lsp"], root)
        started.open(file)
        return started

    def time_first_answer() -> float:
        begun = time.perf_counter()
        started = start()
        timed(lambda: started.ask("definition", file, text, name))
        taken = (time.perf_counter() - begun) * 1000
        started.request("workspace/symbol", {"query": "a"})  # This waits until the whole project is in the cache.
        started.close()
        time.sleep(1)
        await_archives(WORK / "cache")
        return taken

    for _ in range(3):
        time_first_answer()
    peer = millis(cached, rounds)
    table.add(Row("first answer", peer, [time_first_answer() for _ in range(rounds)]))

    client = start()
    client.request("workspace/symbol", {"query": "a"})

    def edit(number: int) -> float:
        changed = f"{text}\n(defn edited [x] (+ x {number} unknown))\n"
        return timed(lambda: any("unknown" in found["message"] for found in client.edit(file, changed)))

    def complete() -> list:
        return client.ask("completion", file, text, name)["items"]

    table.add(Row("diagnostics, edits 1-20", peer, [edit(number) for number in range(20)]))
    table.add(Row("definition", peer, [timed(lambda: client.ask("definition", file, text, name)) for _ in range(20)]))
    table.add(Row("completion", peer, [timed(complete) for _ in range(20)]))
    table.add(Row("diagnostics, edits 21-100", peer, [edit(number) for number in range(20, 100)]))
    table.add(Row("worker's memory after 100 edits", [], [worker_megabytes(client)], "MB"))
    table.add(Row(f"diagnostics, edits 101-{EDITS}", peer, [edit(number) for number in range(100, EDITS)]))
    table.add(Row(f"worker's memory after {EDITS} edits", [], [worker_megabytes(client)], "MB"))
    client.close()


def editor(rounds: int) -> None:
    """BENCH_PROJECT may name a source of another project, under its src. Requiring all of src and test stands for its run."""
    os.environ["XDG_CONFIG_HOME"] = str(WORK / "config")
    run([str(BENCH / "make-project"), "editor"])
    measure("100 namespaces", WORK / "editor", WORK / "editor/src/app/m050.clj", ["run", "-m", "app.main"], rounds)
    if "BENCH_PROJECT" in os.environ:
        file = Path(os.environ["BENCH_PROJECT"])
        root = next(folder for folder in file.parents if folder.name == "src").parent
        sources = sorted([*(root / "src").rglob("*"), *(root / "test").rglob("*")])
        names = [found[1] for source in sources if source.suffix in (".clj", ".cljc")
                 if (found := re.search(r"(?ms)^\(ns\s+(?:\^(?:\{.*?}|\S+)\s+)*([\w.-]+)", source.read_text()))]
        measure(root.name, root, file, ["eval", f"(run! require '[{' '.join(names)}]) (System/exit 0)"], rounds)
