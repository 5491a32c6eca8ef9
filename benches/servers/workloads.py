"""The loads that redis-benchmark puts on a server, and their throughput."""

import statistics
import subprocess
from contextlib import ExitStack
from dataclasses import dataclass
from pathlib import Path

from process import Server, running, wait_until

# One full pipeline from each of the benchmark's 50 clients.
ROUND = 32 * 50


def tool(server: Path, name: str) -> str:
    """The cli or the benchmark that was built with a server."""
    return str(server.with_name(server.name.replace("server", name)))


@dataclass(frozen=True)
class Workload:
    name: str
    arguments: tuple[str, ...]
    # Slow requests are sent less often.
    share: float = 1
    monitored: bool = False

    def requests(self, scale: int) -> int:
        return max(1, round(scale * self.share / ROUND)) * ROUND

    def run(self, server: Server, stock: Path, scale: int) -> float:
        """Drives `server` with the stock tree's tools, and returns requests a second."""
        address = ["-s", str(server.path)]
        with ExitStack() as stack:
            if self.monitored:
                watch = [tool(stock, "cli"), *address, "monitor"]
                monitor = stack.enter_context(subprocess.Popen(watch, stdout=subprocess.DEVNULL))
                stack.callback(monitor.terminate)
                wait_until(lambda: b"cmd=monitor" in server.call("CLIENT", "LIST"))
            command = [tool(stock, "benchmark"), *address, "--csv", "-n", str(self.requests(scale))]
            command += ["-P", "32", "-r", "10000", "-d", "64", *self.arguments]
            table = subprocess.run(command, check=True, capture_output=True, text=True).stdout
        return float(table.splitlines()[-1].split(",")[1].strip('"'))


SET = Workload("SET", ("-t", "set"))
INCR = Workload("INCR", ("-t", "incr"))
WORKLOADS = (
    SET,
    Workload("GET", ("-t", "get")),
    INCR,
    Workload("SET with MONITOR", SET.arguments, 0.2, monitored=True),
    Workload("INFO", ("info",), 0.02),
)


def throughput(stock: Path, swapped: Path) -> bool:
    """Requests a second, as medians of nine alternating runs."""
    print("workload\tstock\tswapped\tratio")
    with running(stock) as first, running(swapped) as second:
        for workload in WORKLOADS:
            runs = [[workload.run(s, stock, 800_000) for s in (first, second)] for _ in range(9)]
            before, after = map(statistics.median, zip(*runs, strict=True))
            print(f"{workload.name}\t{before:.0f}\t{after:.0f}\t{after / before:.2f}")
    return True
