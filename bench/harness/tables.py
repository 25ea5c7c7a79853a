"""Results, as text for people and as JSON for charts."""

import json
from pathlib import Path
from statistics import geometric_mean, median
from typing import NamedTuple, Optional, Sequence

LINE = "{:<46}{:>10}{:>10} {:<6}{:>6}  {:<13}{:>8}{:>9}"
TABLES: list["Table"] = []


class Row(NamedTuple):
    """One figure for each round and side. Less is better, but for a rate, whose unit ends in /s."""

    name: str
    peer: Sequence[float]
    ours: Sequence[float]
    unit: str = "ms"
    peer_megabytes: Sequence[float] = ()
    our_megabytes: Sequence[float] = ()

    def gain(self, peer: float, ours: float) -> float:
        return ours / peer if self.unit.endswith("/s") else peer / ours

    def ratio(self) -> Optional[float]:
        return self.gain(median(self.peer), median(self.ours)) if self.peer else None

    def ratios(self) -> list[float]:
        if self.peer and len(self.peer) != len(self.ours):
            return [self.gain(median(self.peer), ours) for ours in self.ours]
        return [self.gain(*pair) for pair in zip(self.peer, self.ours)]

    def spread(self) -> str:
        """The least and greatest ratio of a round, or our own figures if there is no peer."""
        if not self.peer:
            return f"{figure(min(self.ours))}-{figure(max(self.ours))}"
        return f"{min(self.ratios()):.2f}-{max(self.ratios()):.2f}"


def figure(value: float) -> str:
    return f"{value:.0f}" if value >= 100 else f"{value:.1f}" if value >= 10 else f"{value:.2f}"


def middle(values: Sequence[float]) -> str:
    return figure(median(values)) if values else ""


class Table:
    """Prints each row as it is added, and keeps it for `save`."""

    def __init__(self, title: str):
        self.title = title
        self.rows: list[Row] = []
        self.mean: Optional[dict] = None
        TABLES.append(self)
        print(f"\n{title}\n" + LINE.format("", "peer", "Cress", "", "ratio", "spread", "peer MB", "Cress MB"), flush=True)

    def add(self, row: Row) -> None:
        self.rows.append(row)
        ratio = f"{row.ratio():.2f}" if row.peer else ""
        print(LINE.format(row.name, middle(row.peer), middle(row.ours), row.unit, ratio, row.spread(),
                          middle(row.peer_megabytes), middle(row.our_megabytes)).rstrip(), flush=True)

    def add_mean(self) -> float:
        """Print the geometric mean of the ratios so far. Its spread is that of the means of single rounds."""
        mean = geometric_mean(row.ratio() for row in self.rows)
        rounds = [geometric_mean(ratios) for ratios in zip(*(row.ratios() for row in self.rows))]
        self.mean = {"ratio": mean, "ratios": rounds}
        spread = f"{min(rounds):.2f}-{max(rounds):.2f}"
        print(LINE.format("geometric mean", "", "", "", f"{mean:.2f}", spread, "", "").rstrip(), flush=True)
        return mean

    def as_data(self) -> dict:
        rows = [{**row._asdict(), "ratio": row.ratio(), "ratios": row.ratios()} for row in self.rows]
        return {"title": self.title, "rows": rows, "geometric_mean": self.mean}


def save(file: Path, method: dict) -> None:
    """Write every table so far, with every round's figures."""
    file.parent.mkdir(parents=True, exist_ok=True)
    file.write_text(json.dumps({**method, "tables": [table.as_data() for table in TABLES]}, indent=1) + "\n")
