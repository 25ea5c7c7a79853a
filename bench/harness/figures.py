"""The page of all measured figures, with a column for each JDK."""

from typing import Optional

from .tables import Row, middle

# By JDK, and then by title.
Results = dict[str, dict[str, dict]]

INTRODUCTION = """# Figures

`bench/report` writes this page; [Performance](performance.md) has the method. A bold figure says how many times faster Cress
is than its peer. Then come the least and greatest such ratio of a round, the peer's median and Cress's, and their peak memory.
"""


def row_named(table: Optional[dict], name: str) -> Optional[Row]:
    found = [row for row in table["rows"] if row["name"] == name] if table else []
    return Row(*(found[0][field] for field in Row._fields)) if found else None


def cell(row: Optional[Row]) -> str:
    if row is None:
        return ""
    spread = f" ({row.spread()})" if len(row.ours) > 1 else ""
    if not row.peer:
        return f"{middle(row.ours)} {row.unit}{spread}"
    memory = f", {middle(row.peer_megabytes)}/{middle(row.our_megabytes)} MB" if row.our_megabytes else ""
    unit = "a second" if row.unit == "/s" else row.unit
    return f"**{row.ratio():.2f}**{spread} {middle(row.peer)}/{middle(row.ours)} {unit}{memory}"


def mean_cell(table: Optional[dict]) -> str:
    mean = table and table["geometric_mean"]
    if not mean:
        return ""
    rounds = mean["ratios"]
    return f"**{mean['ratio']:.2f}**" + (f" ({min(rounds):.2f}-{max(rounds):.2f})" if len(rounds) > 1 else "")


def line(*cells: str) -> str:
    return f"| {' | '.join(cells)} |\n"


def heading(jdk: str, table: Optional[dict]) -> str:
    if table is None:
        return f"{jdk}, not measured"
    rounds = min(len(row["peer"] or row["ours"]) for row in [row for row in table["rows"] if row["peer"]] or table["rows"])
    return f"{jdk}, {rounds} round{'s' if rounds > 1 else ''}"


def section(title: str, results: Results) -> str:
    tables = [by_title.get(title) for by_title in results.values()]
    names = dict.fromkeys(row["name"] for table in tables if table for row in table["rows"])
    text = f"\n## {title[0].upper()}{title[1:]}\n\n"
    text += line("Work", *map(heading, results, tables)) + line(*["---"] * (len(tables) + 1))
    for name in names:
        text += line(name, *(cell(row_named(table, name)) for table in tables))
    means = [mean_cell(table) for table in tables]
    return text + (line("Geometric mean", *means) if any(means) else "")


def page(results: Results) -> str:
    titles = dict.fromkeys(title for by_title in results.values() for title in by_title)
    return INTRODUCTION + "".join(section(title, results) for title in titles)
