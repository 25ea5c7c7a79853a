"""Reading and writing large files."""

import json
import multiprocessing
import os
import random
from typing import Callable

from .peer import clojure, jars
from .processes import BENCH, CRESS, WORK, compare, run, write
from .tables import Row, Table

LIBRARIES = ["data.csv:1.1.0", "data.json:2.5.2"]
CSV_PARSER = ["org.apache.commons:commons-csv:1.14.1", "commons-io:commons-io:2.21.0",
              "commons-codec:commons-codec:1.19.0"]


def generate(name: str, lines: Callable[[random.Random], list[str]]) -> str:
    """Write the file in another process, since what this one has held counts in the peak memory of its children."""
    if not (WORK / name).exists():
        writer = multiprocessing.Process(target=write_lines, args=(name, lines))
        writer.start()
        writer.join()
    return name


def write_lines(name: str, lines: Callable[[random.Random], list[str]]) -> None:
    write(name, "\n".join(lines(random.Random(1))) + "\n")


def sales(rng: random.Random) -> list[str]:
    regions = ["north", "south", "east", "west", "central"]
    return ["id,region,seller,date,amount,note"] + [
        f'{i},{rng.choice(regions)},seller-{rng.randrange(500)},2025-{rng.randint(1, 12):02}-{rng.randint(1, 28):02},'
        f'{rng.randrange(10000)},' + rng.choice(["", "paid", '"late, by a week"'])
        for i in range(1_000_000)]


def orders(rng: random.Random) -> list[str]:
    def order(number: int) -> dict:
        items = [{"sku": f"sku-{rng.randrange(9000)}", "quantity": rng.randint(1, 9), "price": rng.randrange(100, 99999) / 100}
                 for _ in range(rng.randint(1, 4))]
        customer = {"name": f"customer {rng.randrange(20000)}", "vip": rng.random() < 0.1, "tags": ["web", "eu"]}
        return {"id": number, "customer": customer, "items": items, "note": None}

    return [json.dumps([order(number) for number in range(60_500)])]


def readings(rng: random.Random) -> list[str]:
    return [f"station-{rng.randrange(400)};{rng.randrange(-300, 500) / 10}" for _ in range(10_000_000)]


def data(rounds: int) -> None:
    table = Table("data")
    for name, job, args in [
        ("sum by key, 1 million CSV rows", "sum_csv", [generate("sales.csv", sales)]),
        ("read and write 15 MB of JSON", "copy_json", [generate("orders.json", orders), "copy.json"]),
        ("by station, 10 million lines", "stations", [generate("readings.txt", readings)]),
    ]:
        peer = [*clojure(*jars(LIBRARIES)), str(BENCH / "jobs" / f"{job}.clojure.clj"), *args]
        compare(table, name, peer, [CRESS, str(BENCH / "jobs" / f"{job}.cress.clj"), *args], rounds)


def csv(rounds: int) -> None:
    table = Table("csv, warmed up, with bare commons-csv as the peer")
    job = [CRESS, "run", "-cp", os.pathsep.join(jars(CSV_PARSER)), str(BENCH / "jobs" / "csv_overhead.clj")]
    outputs = [[line.split("\t") for line in run(job).output.decode().splitlines()] for _ in range(rounds)]
    for lines in zip(*outputs):
        names, peer, ours = zip(*lines)
        table.add(Row(names[0], [float(cell) for cell in peer], [float(cell) for cell in ours]))
