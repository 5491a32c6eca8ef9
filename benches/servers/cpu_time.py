"""The CPU time that a server itself spends on a request.

A rate of requests shows the slower of the server and the benchmark, which for a cheap command is
the benchmark. So this reads the server's CPU clock, which covers all its threads and their system
calls. A second stock server is the control: its ratio is what chance alone gives.
"""

import ctypes
import os
import statistics
import time
from contextlib import ExitStack
from pathlib import Path

from process import Server
from workloads import Workload, chosen, filled

# Short runs in many rounds, so that a slow spell of the machine falls on all three servers.
SCALE = 160_000
# A process may be lucky in where its memory lies, so the servers are started more than once.
STARTS, ROUNDS = 3, 6


def cpu_nanoseconds(server: Server) -> int:
    clock = ctypes.c_int()
    if error := ctypes.CDLL(None).clock_getcpuclockid(server.pid, ctypes.byref(clock)):
        raise OSError(error, os.strerror(error))
    return time.clock_gettime_ns(clock.value)


def cost(load: Workload, server: Server, stock: Path) -> float:
    """Nanoseconds for each request of one run."""
    before = cpu_nanoseconds(server)
    load.run(server, stock, SCALE)
    return (cpu_nanoseconds(server) - before) / load.requests(SCALE)


def alternate(load: Workload, stock: Path, swapped: Path, cpu: int) -> list[list[float]]:
    """The costs of stock, swapped and control in each round. They take turns to go first."""
    pinned = "taskset", "--cpu-list", str(cpu)
    costs: list[list[float]] = [[], [], []]
    for _ in range(STARTS):
        with ExitStack() as stack:
            binaries = stock, swapped, stock
            servers = [stack.enter_context(filled(b, load.options, pinned)) for b in binaries]
            for server in servers:
                load.run(server, stock, SCALE // 10)
            for first in range(ROUNDS):
                for turn in range(first, first + len(servers)):
                    side = turn % len(servers)
                    costs[side].append(cost(load, servers[side], stock))
    return costs


def median_ratio(costs: list[float], stock_costs: list[float]) -> float:
    return statistics.median(a / b for a, b in zip(costs, stock_costs, strict=True))


def compare(stock: Path, swapped: Path) -> bool:
    """The server's CPU time for each request, with stock against stock as a control."""
    *other_cpus, server_cpu = sorted(os.sched_getaffinity(0))
    if not other_cpus:
        raise RuntimeError("the server and the benchmark need a CPU each")
    os.sched_setaffinity(0, other_cpus)

    print("workload\tstock ns\tswapped ns\tratio\tcontrol")
    ratios = []
    for load in chosen():
        before, after, again = alternate(load, stock, swapped, server_cpu)
        ratio, control = median_ratio(after, before), median_ratio(again, before)
        ratios.append((ratio, control))
        times = f"{statistics.median(before):.0f}\t{statistics.median(after):.0f}"
        print(f"{load.name}\t{times}\t{ratio:.3f}\t{control:.3f}", flush=True)
    ratio, control = map(statistics.geometric_mean, zip(*ratios, strict=True))
    print(f"Geometric mean\t\t\t{ratio:.3f}\t{control:.3f}")
    return True
