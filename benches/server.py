#!/usr/bin/env python3
"""Compares a swapped server with a stock one, both already built, on unix sockets.

    instructions   instructions for each request, under callgrind
    throughput     requests a second, as medians of alternating runs
    profile        fails if any instruction of the replaced C runs (needs debug information)
    data           loads the same keys into both, compares them, and exchanges their files
"""

import argparse
import re
import shutil
import statistics
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from servers import Server, running


@dataclass(frozen=True)
class Workload:
    name: str
    arguments: tuple[str, ...]
    # How many requests are worth one GET.
    weight: float = 1
    monitored: bool = False


WORKLOADS = (
    Workload("SET", ("-t", "set")),
    Workload("GET", ("-t", "get")),
    Workload("INCR", ("-t", "incr")),
    Workload("SET with MONITOR", ("-t", "set"), 0.25, monitored=True),
    Workload("INFO", ("info",), 0.01),
)


@contextmanager
def monitoring(server: Server, wanted: bool) -> Iterator[None]:
    if not wanted:
        yield
        return
    command = [server.tool("cli"), "-s", str(server.socket), "monitor"]
    with subprocess.Popen(command, stdout=subprocess.DEVNULL) as monitor:
        try:
            server.wait_until(lambda: b"cmd=monitor" in server.text("CLIENT", "LIST"))
            yield
        finally:
            monitor.terminate()


def drive(server: Server, client: str, workload: Workload, requests: int) -> float:
    """Runs a workload, and returns requests a second."""
    command = [client, "-s", str(server.socket), "--csv", "-n", str(requests)]
    command += ["-P", "32", "-r", "10000", "-d", "64", *workload.arguments]
    output = subprocess.run(command, check=True, capture_output=True, text=True).stdout
    return float(output.splitlines()[-1].split(",")[1].strip('"'))


def request_count(workload: Workload, base: int) -> int:
    """A whole number of pipelines for each of the 50 clients."""
    return max(1, round(base * workload.weight / 1600)) * 1600


@contextmanager
def profiled(binary: Path, client: str, workloads: tuple[Workload, ...]) -> Iterator[Path]:
    """Yields a callgrind profile of the workloads alone, run on keys that already exist."""
    with tempfile.TemporaryDirectory() as directory:
        profile = Path(directory, "profile")
        tool = ["valgrind", "--tool=callgrind", "--instr-atstart=no", "--compress-strings=no"]
        tool += ["--compress-pos=no", f"--callgrind-out-file={profile}"]
        with running(binary, wrapper=tool) as server:
            for warm_up in WORKLOADS[0], WORKLOADS[2]:
                drive(server, client, warm_up, 80_000)
            server.callgrind("on")
            for workload in workloads:
                with monitoring(server, workload.monitored):
                    drive(server, client, workload, request_count(workload, 160_000))
            server.callgrind("off")
        yield profile


def instructions(stock: Path, swapped: Path, client: str) -> None:
    print("workload\tstock\tswapped\tratio")
    for workload in WORKLOADS:
        counts = []
        for binary in stock, swapped:
            with profiled(binary, client, (workload,)) as profile:
                total = re.findall(r"^totals: (\d+)", profile.read_text(), re.MULTILINE)[-1]
            counts.append(int(total) / request_count(workload, 160_000))
        print(f"{workload.name}\t{counts[0]:.0f}\t{counts[1]:.0f}\t{counts[1] / counts[0]:.3f}")


def throughput(stock: Path, swapped: Path, client: str) -> None:
    print("workload\tstock\tswapped\tratio")
    with running(stock) as first, running(swapped) as second:
        for workload in WORKLOADS:
            rates: tuple[list[float], list[float]] = [], []
            for _ in range(9):
                for server, own in zip((first, second), rates, strict=True):
                    with monitoring(server, workload.monitored):
                        own.append(drive(server, client, workload, request_count(workload, 10**6)))
            before, after = map(statistics.median, rates)
            print(f"{workload.name}\t{before:.0f}\t{after:.0f}\t{after / before:.2f}")
