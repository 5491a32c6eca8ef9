"""Draws the headline rows of `make bench` as an SVG, or lays them out as a Markdown table.

python3 benches/chart.py svg|table < build/bench.tsv
"""

import csv
import math
import sys
from html import escape

HEADLINES = (
    ("sdsnewlen + sdsfree", "1-44"),
    ("createStringObject + decrRefCount", "1-44"),
    ("sdscatlen, with room", "1-44"),
    ("sdscatfmt, four fields", "mixed"),
    ("sdscatfmt, four constant fields", "mixed"),
    ("sdscatprintf, %zu %s %lld", "mixed"),
    ("string2ll", "mixed"),
    ("ll2string", "mixed"),
    ("sdssplitargs + free, five words", "mixed"),
    ("sdssplitlen + free, 64-byte fields", "4096"),
    ("sdscatrepr, text", "4096"),
    ("sdscatrepr, random bytes", "4096"),
    ("sdstolower", "12"),
    ("sdstolower", "4096"),
    ("sdsmapchars, two pairs", "4096"),
    ("sdsneedsrepr", "4096"),
)

WIDTH, LEFT, TOP, ROW, DECADE = 820, 290, 64, 30, 210
SERIES = (("standalone", "#c8501e"), ("hosted", "#4a7396"))


def label(row: list[str]) -> str:
    return row[0] if row[1] == "mixed" else f"{row[0]}, {row[1]} B"


def text(x: float, y: float, content: str, anchor: str = "start") -> str:
    return f'<text x="{x:.0f}" y="{y}" text-anchor="{anchor}">{escape(content)}</text>'


def bar(x: float, y: int, width: float, colour: str) -> str:
    return f'<rect x="{x:.0f}" y="{y}" width="{width:.0f}" height="11" fill="{colour}"/>'


def svg(header: list[str], rows: list[list[str]]) -> list[str]:
    bottom = TOP + ROW * len(rows)
    server = header[2].removesuffix(" ns").capitalize()
    parts = [
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{WIDTH}" height="{bottom + 10}"'
        ' font-family="sans-serif" font-size="12">',
        '<rect width="100%" height="100%" fill="white"/>',
        text(LEFT, 20, f"Times faster than {server}, logarithmic"),
    ]
    for i, (name, colour) in enumerate(SERIES):
        parts += [bar(620 + 100 * i, 10, 11, colour), text(636 + 100 * i, 20, name)]
    for tick in 1, 2, 5, 10, 20, 50, 100:
        x = LEFT + DECADE * math.log10(tick)
        parts.append(f'<path d="M{x:.0f} {TOP - 8}V{bottom}" stroke="#ddd"/>')
        parts.append(text(x, TOP - 14, f"{tick}x", "middle"))
    for y, row in zip(range(TOP, bottom, ROW), rows, strict=True):
        parts.append(text(LEFT - 8, y + 16, label(row), "end"))
        for i, (_, colour) in enumerate(SERIES):
            length = DECADE * math.log10(float(row[6 + i]))
            parts.append(bar(LEFT + min(length, 0), y + 12 * i, abs(length), colour))
            parts.append(
                text(LEFT + max(length, 0) + 4, y + 12 * i + 10, f"{float(row[6 + i]):.1f}")
            )
    return [*parts, "</svg>"]


def table(header: list[str], rows: list[list[str]]) -> list[str]:
    lines = [["Work", *(title.capitalize() for title in header[2:])], ["---", *["---:"] * 6]]
    return ["| " + " | ".join(line) + " |" for line in lines + [[label(r), *r[2:]] for r in rows]]


def main() -> None:
    header, *rows = csv.reader(sys.stdin, delimiter="\t")
    by_name = {(row[0], row[1]): row for row in rows}
    draw = {"svg": svg, "table": table}[sys.argv[1]]
    print("\n".join(draw(header, [by_name[name] for name in HEADLINES])))


if __name__ == "__main__":
    main()
