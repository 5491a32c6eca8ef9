"""What callgrind sees a server do."""

import os
import re
import subprocess
import tempfile
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from process import Command, Server
from workloads import WORKLOADS, Workload, chosen, filled

TOP = Path(__file__).resolve().parents[2]
# What makes, keys, re-encodes or frees a string object, in any version, helpers included.
OBJECT_CODE = re.compile(
    r"(tryC|c)reate\w*(Object$|String|WithKey)|kvobj(Create|Set)|objectSet(Key|Exp)|shouldEmbed"
)
OTHER_TYPES = re.compile(r"create\w*(list|Listpack|Set|Intset|Hash|Zset|Stream|Module|Array)Object")


class Recorder:
    """A server under callgrind, in which ECHO starts a profile and TIME ends it."""

    def __init__(self, server: Server, output: Path) -> None:
        self.server, self.output, self.taken = server, output, 0

    def start(self) -> None:
        self.server.call("ECHO", "start")

    def stop(self) -> str:
        self.server.connection.sendall(b"TIME\r\n")
        for _ in range(5):
            self.server.replies.readline()
        self.taken += 1
        return Path(f"{self.output}.{self.taken}").read_text()


@contextmanager
def recording(binary: Path, options: Sequence[str], with_timer: bool) -> Iterator[Recorder]:
    """The timer runs by the clock, so its share of a count depends on how busy the machine is."""
    with tempfile.TemporaryDirectory() as scratch:
        output = Path(scratch, "profile")
        callgrind = ["valgrind", "-q", "--tool=callgrind", f"--callgrind-out-file={output}"]
        callgrind += ["--zero-before=echoCommand", "--dump-before=timeCommand", "--dump-instr=yes"]
        callgrind += ["--compress-strings=no", "--compress-pos=no"]
        if not with_timer:
            callgrind += ["--toggle-collect=serverCron", "--collect-atstart=yes"]
        with filled(binary, options, callgrind) as server:
            yield Recorder(server, output)


def costs(binary: Path, stock: Path, workloads: Sequence[Workload]) -> dict[Workload, float]:
    """Instructions for each request. The profiles are saved in PROFILES, if that is set."""
    scale, found = 32_000, {}
    for options in dict.fromkeys(load.options for load in workloads):
        with recording(binary, options, with_timer=False) as recorder:
            for load in (load for load in workloads if load.options == options):
                load.run(recorder.server, stock, 0)
                recorder.start()
                load.run(recorder.server, stock, scale)
                text = recorder.stop()
                found[load] = int(re.findall(r"\ntotals: (\d+)", text)[-1]) / load.requests(scale)
                if folder := os.environ.get("PROFILES"):
                    side = "stock" if binary == stock else "swapped"
                    Path(folder, re.sub(r"\W+", "-", f"{side} {load.name}")).write_text(text)
    return found


def instructions(stock: Path, swapped: Path) -> bool:
    """Instructions for each request, under callgrind."""
    before, after = (costs(binary, stock, chosen()) for binary in (stock, swapped))
    print("workload\tstock\tswapped\tratio")
    for load in chosen():
        print(
            f"{load.name}\t{before[load]:.0f}\t{after[load]:.0f}\t{after[load] / before[load]:.3f}"
        )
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


def is_replaced(file: str, function: str, names: set[str]) -> bool:
    if file == "object.c" and OBJECT_CODE.match(function):
        return not OTHER_TYPES.match(function)
    return file in ("sds.c", "util.c", "object.c") and function in names


def in_replaced_c(binary: Path, counts: Counter[int], names: set[str]) -> Counter[str]:
    """How many of them came from each replaced C function, inlined or not."""
    addresses = "\n".join(map(hex, counts))
    command = ["addr2line", "--addresses", "--functions", "--inlines", "--basenames", "-e"]
    places = subprocess.run(
        [*command, str(binary)], input=addresses, check=True, capture_output=True, text=True
    )
    found: Counter[str] = Counter()
    for record in ("\n" + places.stdout).split("\n0x")[1:]:
        address, *lines = record.splitlines()
        for name, place in zip(lines[::2], lines[1::2], strict=True):
            if is_replaced(place.split(":")[0], name := name.split(".")[0], names):
                found[name] += counts[int(address, 16)]
                break
    return found


def replaced_names() -> set[str]:
    """All that the library offers, but for what some profile leaves in C on purpose."""
    lists = (TOP / "exports.txt").read_text() + (TOP / "swap/exports.txt").read_text()
    names = {name for line in lists.splitlines() if line[:1] != "#" for name in line.split()[1:]}
    return names - set(re.findall(r"keep:(\w+)", (TOP / "versions.txt").read_text()))


def rekeying() -> Iterator[Command]:
    """Each encoding gets a key, an expiry and another key."""
    for value in "12", "123456789", "short", "long" * 50:
        yield "SET", "old", value
        yield "EXPIRE", "old", 1000
        yield "RENAME", "old", "new" * len(value)
        yield "SET", "old", value, "EX", 1000


def replaced_c(stock: Path, swapped: Path) -> bool:
    """Fails if any replaced C runs. The stock server shows that it would be noticed."""
    found = []
    for label, binary in ("stock", stock), ("swapped", swapped):
        with recording(binary, ("--appendonly", "yes"), with_timer=True) as recorder:
            recorder.start()
            for load in WORKLOADS:
                load.run(recorder.server, stock, 0)
            list(recorder.server.pipeline(rekeying()))
            counts = executed(binary, recorder.stop())
        found.append(in_replaced_c(binary, counts, replaced_names()))
        print(f"{label}: {found[-1].total()} of {counts.total()} instructions are replaced C")
    for name, count in found[1].most_common():
        print(f"  {name}: {count}")
    return bool(found[0]) and not found[1]
