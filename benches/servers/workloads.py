"""The loads that redis-benchmark puts on a server."""

import os
import subprocess
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from pathlib import Path

from process import Command, Server, running, wait_until

PIPELINE, CLIENTS, KEYS = 16, 50, 1000
# The benchmark puts a random number below KEYS, of twelve digits, in place of this.
ANY = "__rand_int__"
KEY = f"key:{ANY}"
VALUE = "x" * 64


def tool(server: Path, name: str) -> str:
    """The cli or the benchmark that was built with a server."""
    return str(server.with_name(server.name.replace("server", name)))


@dataclass(frozen=True)
class Workload:
    name: str
    command: str
    # Slow requests are sent less often.
    share: float = 1
    monitored: bool = False
    options: tuple[str, ...] = ()
    database: int = 0

    def requests(self, scale: int) -> int:
        """A whole number of pipelines from every client."""
        return max(1, round(scale * self.share / (PIPELINE * CLIENTS))) * PIPELINE * CLIENTS

    def run(self, server: Server, stock: Path, scale: int) -> None:
        """Drives `server` with the stock tree's tools."""
        address = ["-s", str(server.path)]
        with ExitStack() as stack:
            if self.monitored:
                watch = [tool(stock, "cli"), *address, "monitor"]
                monitor = stack.enter_context(subprocess.Popen(watch, stdout=subprocess.DEVNULL))
                stack.callback(monitor.terminate)
                wait_until(lambda: b"cmd=monitor" in server.call("CLIENT", "LIST"))
            command = [tool(stock, "benchmark"), *address, "--csv", "-n", str(self.requests(scale))]
            command += ["-P", str(PIPELINE), "-c", str(CLIENTS), "-r", str(KEYS)]
            command += ["--dbnum", str(self.database), *self.command.split()]
            subprocess.run(command, check=True, capture_output=True)


WORKLOADS = (
    Workload("SET, 64 bytes", f"SET {KEY} {VALUE}"),
    Workload("GET", f"GET {KEY}"),
    Workload("MSET of 5", "MSET" + f" {KEY} {VALUE}" * 5, 0.4),
    Workload("MGET of 10", "MGET" + f" {KEY}" * 10, 0.4),
    Workload("ZADD, fractional score", f"ZADD changing 1.{ANY} member:{ANY}", 0.6),
    Workload("SET with AOF on", f"SET {KEY} {VALUE}", options=("--appendonly", "yes")),
    Workload("INCRBYFLOAT", "INCRBYFLOAT float 0.1", 0.6),
    Workload("ZRANGE WITHSCORES, 50 of a skiplist", "ZRANGE large 0 49 WITHSCORES", 0.05),
    Workload("ZRANGE WITHSCORES, 50 of a listpack", "ZRANGE small 0 49 WITHSCORES", 0.05),
    Workload("SCAN MATCH, COUNT 100", "SCAN 0 MATCH *:00000001? COUNT 100", 0.05),
    Workload("INCR", "INCR counter"),
    Workload("SET with EX", f"SET {KEY} {VALUE} EX 1000", 0.6),
    Workload("SET with MONITOR", f"SET {KEY} {VALUE}", 0.2, monitored=True),
    Workload("INFO", "INFO", 0.02),
    Workload("KEYS *:1?3*, 1,000 keys", "KEYS *:1?3*", 0.01, database=1),
    Workload("CLIENT LIST, 51 clients", "CLIENT LIST", 0.01),
)


def chosen() -> Sequence[Workload]:
    """The workloads whose names contain one of the words in ONLY, or all of them."""
    words = os.environ.get("ONLY", "").split() or [""]
    return [load for load in WORKLOADS if any(word in load.name for word in words)]


def first_keys() -> Iterator[Command]:
    for key in range(KEYS):
        yield "SET", f"key:{key:012}", VALUE
        yield "ZADD", "changing", f"1.{key:012}", f"member:{key:012}"
    for name, size in ("small", 50), ("large", 200):
        for member in range(size):
            yield "ZADD", name, repr((member + 1) / 7), f"member:{member}"
    yield "SELECT", 1
    for user in range(KEYS):
        yield "SET", f"user:{user}:session", VALUE
    yield "SELECT", 0


@contextmanager
def filled(binary: Path, options: Sequence[str], wrapper: Sequence[str] = ()) -> Iterator[Server]:
    """A server that holds the keys that the workloads use, and whose timer seldom runs."""
    quiet = "--hz", "1", "--dynamic-hz", "no", "--auto-aof-rewrite-percentage", "0"
    with running(binary, *quiet, *options, wrapper=wrapper) as server:
        for _ in server.pipeline(first_keys()):
            pass
        yield server
