"""What callgrind sees a server do."""

import re
import subprocess
import tempfile
from collections import Counter
from collections.abc import Sequence
from pathlib import Path

from process import running
from workloads import INCR, SET, WORKLOADS, Workload

EXPORTS = Path(__file__).resolve().parents[2] / "exports.txt"


def profile(binary: Path, stock: Path, workloads: Sequence[Workload], scale: int) -> str:
    """A profile of the workloads alone, after runs that create their keys."""
    with tempfile.NamedTemporaryFile("r") as output:
        callgrind = ["valgrind", "-q", "--tool=callgrind", "--instr-atstart=no", "--dump-instr=yes"]
        callgrind += ["--compress-strings=no", "--compress-pos=no"]
        with running(binary, wrapper=[*callgrind, f"--callgrind-out-file={output.name}"]) as server:
            control = ["callgrind_control", str(server.pid), "-i"]
            for workload in SET, INCR:
                workload.run(server, stock, scale)
            subprocess.run([*control, "on"], check=True, capture_output=True)
            for workload in workloads:
                workload.run(server, stock, scale)
            subprocess.run([*control, "off"], check=True, capture_output=True)
        return Path(output.name).read_text()


def instructions(stock: Path, swapped: Path) -> bool:
    """Instructions for each request, under callgrind."""
    scale = 160_000
    print("workload\tstock\tswapped\tratio")
    for workload in WORKLOADS:
        profiles = (profile(binary, stock, [workload], scale) for binary in (stock, swapped))
        totals = (int(re.findall(r"\ntotals: (\d+)", text)[-1]) for text in profiles)
        before, after = (total / workload.requests(scale) for total in totals)
        print(f"{workload.name}\t{before:.0f}\t{after:.0f}\t{after / before:.3f}", flush=True)
    return True


def executed(binary: Path, text: str) -> Counter[int]:
    """How often each of the binary's own instructions ran."""
    counts: Counter[int] = Counter()
    inside, previous = False, ""
    for line in text.splitlines():
        if line.startswith("ob="):
            inside = line[3:] == str(binary)
        elif inside and line.startswith("0x") and not previous.startswith("calls="):
            address, _, count = line.split()
            counts[int(address, 16)] += int(count)
        previous = line
    return counts


def in_replaced_c(binary: Path, counts: Counter[int], names: set[str]) -> int:
    """How many of them came from sds.c or from C functions of these names, inlined or not."""
    addresses = "\n".join(map(hex, counts))
    command = [
        "addr2line",
        "--addresses",
        "--functions",
        "--inlines",
        "--basenames",
        "-e",
        str(binary),
    ]
    places = subprocess.run(command, input=addresses, check=True, capture_output=True, text=True)
    total = 0
    for record in ("\n" + places.stdout).split("\n0x")[1:]:
        address, *lines = record.splitlines()
        frames = zip(lines[::2], (place.split(":")[0] for place in lines[1::2]), strict=True)
        if any(
            file == "sds.c" or (file in ("util.c", "object.c") and name.split(".")[0] in names)
            for name, file in frames
        ):
            total += counts[int(address, 16)]
    return total


def replaced_c(stock: Path, swapped: Path) -> bool:
    """Fails if any replaced C runs. The stock server shows that it would be noticed."""
    families = ["integer"]
    defined = subprocess.run(["nm", "--defined-only", swapped], check=True, capture_output=True)
    # The glue has this only where objects are replaced too.
    if b" T sds_host_free_value\n" in defined.stdout:
        families += ["float", "object"]
    rows = (line.split() for line in EXPORTS.read_text().splitlines() if line)
    names = {name for family, *names in rows if family in families for name in names}

    found = []
    for label, binary in ("stock", stock), ("swapped", swapped):
        counts = executed(binary, profile(binary, stock, WORKLOADS, 3200))
        found.append(in_replaced_c(binary, counts, names))
        print(f"{label}: {found[-1]} of {counts.total()} instructions are from the replaced C")
    return found[0] > 0 and found[1] == 0
