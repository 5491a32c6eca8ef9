"""Draws whole commands and single calls as an SVG, or lays the calls out as a Markdown table.

python3 benches/chart.py svg build/bench.tsv cpu.tsv
python3 benches/chart.py table build/bench.tsv
"""

import csv
import math
import re
import statistics
import sys
from collections.abc import Sequence
from dataclasses import dataclass
from html import escape
from pathlib import Path

HEADLINES = (
    ("sdsnewlen + sdsfree", "1-44"),
    ("createStringObject + decrRefCount", "1-44"),
    ("sdscatlen, with room", "1-44"),
    ("sdscatfmt, four fields", "mixed"),
    ("sdscatprintf, %zu %s %lld", "mixed"),
    ("string2ll", "mixed"),
    ("string2ll, repeated", "5"),
    ("ll2string", "mixed"),
    ("ll2string, repeated", "5"),
    ("string2ld", "mixed"),
    ("ld2string", "mixed"),
    ("d2string, long fractions", "mixed"),
    ("stringmatchlen, *:00000001?", "mixed"),
    ("stringmatchlen, *:1?3*", "mixed"),
    ("stringmatchlen, user:session:*", "mixed"),
    ("sdssplitargs + free, five words", "mixed"),
    ("sdssplitlen + free, 64-byte fields", "4096"),
    ("sdscatrepr, text", "4096"),
    ("sdscatrepr, random bytes", "4096"),
    ("sdstolower", "12"),
    ("sdstolower", "4096"),
    ("sdsmapchars, two pairs", "4096"),
    ("sdsneedsrepr", "4096"),
)

WIDTH, LEFT, SPAN, HEAD, ROW = 820, 290, 470, 64, 30
COLOURS = "#c8501e", "#4a7396"

Table = list[list[str]]


@dataclass(frozen=True)
class Panel:
    title: str
    series: tuple[str, str]
    ticks: Sequence[float]
    # A label, and a ratio for each series.
    rows: Sequence[tuple[str, Sequence[float]]]

    @property
    def height(self) -> int:
        return HEAD + ROW * len(self.rows) + 20


def read(path: str) -> Table:
    return list(csv.reader(Path(path).read_text().splitlines(), delimiter="\t"))


def call_rows(calls: Table) -> Table:
    """The mean of every row that the server can run too, and then the headline rows."""
    compared = [row for row in calls[1:] if "-" not in row[6:]]
    means = (statistics.geometric_mean(float(row[i]) for row in compared) for i in (6, 7))
    rows = [
        [f"Geometric mean of all {len(compared)} rows", *[""] * 4, *map("{:.2f}".format, means)]
    ]
    by_name = {(row[0], row[1]): row[2:] for row in compared}
    for name, size in HEADLINES:
        rows.append([name if size == "mixed" else f"{name}, {size} B", *by_name[name, size]])
    return rows


def text(x: float, y: float, content: str, anchor: str = "start") -> str:
    return f'<text x="{x:.0f}" y="{y}" text-anchor="{anchor}">{escape(content)}</text>'


def bar(x: float, y: int, width: float, colour: str) -> str:
    return f'<rect x="{x:.0f}" y="{y}" width="{width:.0f}" height="11" fill="{colour}"/>'


def draw(panel: Panel, top: int) -> list[str]:
    def length(ratio: float) -> float:
        return SPAN * math.log(ratio, panel.ticks[-1])

    first, bottom = top + HEAD, top + HEAD + ROW * len(panel.rows)
    parts = [text(10, top + 20, panel.title)]
    for i, (name, colour) in enumerate(zip(panel.series, COLOURS, strict=True)):
        parts += [bar(520 + 150 * i, top + 10, 11, colour), text(536 + 150 * i, top + 20, name)]
    for tick in panel.ticks:
        parts.append(f'<path d="M{LEFT + length(tick):.0f} {first - 8}V{bottom}" stroke="#ddd"/>')
        parts.append(text(LEFT + length(tick), first - 14, f"{tick}x", "middle"))
    for y, (label, ratios) in zip(range(first, bottom, ROW), panel.rows, strict=True):
        parts.append(text(LEFT - 8, y + 16, label, "end"))
        for i, (ratio, colour) in enumerate(zip(ratios, COLOURS, strict=True)):
            size = length(ratio)
            parts.append(bar(LEFT + min(size, 0), y + 12 * i, abs(size), colour))
            parts.append(text(LEFT + max(size, 0) + 4, y + 12 * i + 10, f"{ratio:.3g}"))
    return parts


def svg(calls: Table, cpu: Table) -> list[str]:
    server = calls[0][2].removesuffix(" ns").capitalize()
    commands = Panel(
        f"Whole commands: times less CPU time than stock {server}, logarithmic",
        ("swapped", "stock, as a control"),
        (1, 1.25, 1.5, 2, 3, 4),
        [(row[0], [1 / float(ratio) for ratio in row[3:]]) for row in cpu[1:]],
    )
    single = Panel(
        f"Single calls: times faster than {server}, logarithmic",
        ("standalone", "in a server"),
        (1, 2, 5, 10, 20, 50, 100, 200),
        [(row[0], [*map(float, row[5:])]) for row in call_rows(calls)],
    )
    return [
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{WIDTH}"'
        f' height="{commands.height + single.height}" font-family="sans-serif" font-size="12">',
        '<rect width="100%" height="100%" fill="white"/>',
        *draw(commands, 0),
        *draw(single, commands.height),
        "</svg>",
    ]


def table(calls: Table) -> list[str]:
    head = [["Work", *(title.capitalize() for title in calls[0][2:])], ["---", *["---:"] * 6]]
    lines = ["| " + " | ".join(line) + " |" for line in head + call_rows(calls)]
    # Markdown would take a glob's stars for emphasis.
    return [re.sub(r"\S*\*\S*", r"`\g<0>`", line) for line in lines]


def main() -> None:
    form, *paths = sys.argv[1:]
    tables = map(read, paths)
    print("\n".join(svg(*tables) if form == "svg" else table(*tables)))


if __name__ == "__main__":
    main()
