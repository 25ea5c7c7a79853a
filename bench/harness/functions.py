"""Single calls of every core function, to find those that are far behind."""

import math

from .peer import clojure
from .processes import BENCH, CRESS_AT_EQUAL_FLAGS, EQUAL_FLAGS, run, write
from .tables import Row, Table


def functions(_rounds: int) -> None:
    """Time every call briefly, then ever fewer for longer, and print those where Cress stays well behind."""
    folder = BENCH / "functions"
    peer = clojure(str(folder), flags=EQUAL_FLAGS)
    ours = [*CRESS_AT_EQUAL_FLAGS, "run", "-cp", str(folder)]
    calls = run([*peer, str(folder / "find_calls.clj")]).output.decode().splitlines()
    names = {call.split()[0] for call in calls}
    table = Table(f"functions: the slow ones among {len(calls)} calls of {len(names)} functions")
    rows: list[tuple[str, list[float], list[float]]] = []
    for millis in (6, 40, 200):
        timing = [str(folder / "time_calls.clj"), write("calls.txt", "\n".join(calls)), str(millis)]
        times = [[[float(cell) for cell in line.split()] for line in run([*side, *timing]).output.splitlines()]
                 for side in (peer, ours)]
        rows = [row for row in zip(calls, *times) if any(is_cliff(*pair) for pair in zip(row[1], row[2]))]
        calls = [row[0] for row in rows]
    for call, peer_times, our_times in rows:
        for size, theirs, own in zip(("small", "large"), peer_times, our_times):
            if is_cliff(theirs, own):
                table.add(Row(f"{call}, {size}", [theirs], [own], "ns"))


def is_cliff(peer_nanos: float, our_nanos: float) -> bool:
    """Less than 20 ns is within what the timing loop itself varies by. A call that fails only in Cress counts too."""
    return not math.isnan(peer_nanos) and not our_nanos <= max(1.5 * peer_nanos, peer_nanos + 20)
