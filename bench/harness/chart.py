"""The headline ratios as a bar chart in SVG."""

from html import escape
from typing import Optional

from .figures import Results, row_named

# A label, the title of a table, and one of its rows, or None for its geometric mean.
HEADLINES = [
    ("Start a script", "startup", "cached one-line script"),
    ("Start an application, against AOT", "application", "application cached, against AOT"),
    ("The same from a jar", "application", "java -jar application, against AOT"),
    ("Compile 100 namespaces", "project", "100 namespaces, empty cache"),
    ("Whole applications, after loading", "applications, from the end of loading", None),
    ("Libraries, warmed up", "libraries, warmed up", None),
    ("Libraries, first call", "libraries, first call", None),
    ("Threads, warmed up", "contended, warmed up", None),
    ("Calls, warmed up", "dispatch, warmed up", None),
]
COLOURS = ["#1b6e4b", "#8cc9a8", "#5b7fa6"]
WIDTH, LEFT, TOP, BAR, GAP = 760, 250, 56, 13, 12


def ratios_of(table: Optional[dict], name: Optional[str]) -> Optional[tuple[float, list[float]]]:
    """Return the ratio, and that of each round."""
    if name is None:
        mean = table and table["geometric_mean"]
        return (mean["ratio"], mean["ratios"]) if mean else None
    row = row_named(table, name)
    return (row.ratio(), row.ratios()) if row else None


def text(x: float, y: float, words: str, anchor: str = "start") -> str:
    return f'<text x="{x:.0f}" y="{y:.0f}" text-anchor="{anchor}">{escape(words)}</text>'


def rectangle(x: float, y: float, width: float, height: float, colour: str) -> str:
    return f'<rect x="{x:.0f}" y="{y:.0f}" width="{width:.0f}" height="{height:.0f}" fill="{colour}"/>'


def draw(results: Results) -> str:
    groups = {label: [ratios_of(tables.get(title), name) for tables in results.values()]
              for label, title, name in HEADLINES}
    groups = {label: bars for label, bars in groups.items() if any(bars)}
    scale = (WIDTH - LEFT - 50) / max(max(bar[1]) for bars in groups.values() for bar in bars if bar)
    step = BAR * len(results) + GAP
    bottom = TOP + step * len(groups)
    parts = [rectangle(0, 0, WIDTH, bottom + 24, "white"),
             text(LEFT, 20, "Times faster than Clojure, with the range of the rounds")]
    for index, jdk in enumerate(results):
        parts += [rectangle(LEFT + 90 * index, 30, BAR, BAR, COLOURS[index]), text(LEFT + 90 * index + 18, 41, jdk)]
    for number, (label, bars) in enumerate(groups.items()):
        parts.append(text(LEFT - 10, TOP + step * number + (step - GAP) / 2 + 4, label, "end"))
        for index, bar in enumerate(bars):
            if bar:
                ratio, rounds = bar
                y = TOP + step * number + BAR * index
                parts += [rectangle(LEFT, y, ratio * scale, BAR - 1, COLOURS[index]),
                          rectangle(LEFT + min(rounds) * scale, y + 5, (max(rounds) - min(rounds)) * scale, 1, "black"),
                          text(LEFT + max(ratio, *rounds) * scale + 6, y + BAR - 2, f"{ratio:.1f}")]
    parts += [rectangle(LEFT + scale, TOP - 4, 1, bottom - TOP + 4, "#b03030"),
              text(LEFT + scale, bottom + 14, "Clojure", "middle")]
    return (f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {bottom + 24}" width="{WIDTH}" '
            'font-family="sans-serif" font-size="13">\n' + "\n".join(parts) + "\n</svg>\n")
