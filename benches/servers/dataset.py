"""The same million keys in both servers. It needs Redis 7.0 or later."""

import random
import tempfile
from collections.abc import Iterator
from itertools import islice
from pathlib import Path

from process import Command, Server, running, wait_until

KEYS = 1_000_000
FAR_OFF = 4_102_444_800_000
DEBUG = ("--enable-debug-command", "yes")
AOF = ("--appendonly", "yes", "--auto-aof-rewrite-percentage", "0")


def keys() -> Iterator[str]:
    """Mostly short, and some around the lengths at which an object's layout changes."""
    widths = (1, 1, 9, 12, 17, 25, 31, 32, 33, 127, 128)
    return (f"{index:0{widths[index % len(widths)]}}" for index in range(KEYS))


def commands() -> Iterator[Command]:
    """Each encoding, lengths around each boundary, and values that grew after they were set."""
    choice = random.Random(1)
    for index, key in enumerate(keys()):
        length = choice.choice((0, 8, 24, 31, 44, 96, 114, 255)) + choice.randrange(6)
        text = choice.randbytes(70_000 if index % 5000 == 0 else length)
        number = choice.getrandbits(choice.choice((8, 14, 63))) * choice.choice((1, 1, -1))
        # A third expire, in the year 2100: half from the start, and half as an afterthought.
        expiry = ("PXAT", FAR_OFF + index) if index % 6 == 0 else ()
        yield "SET", key, text if index % 4 else number, *expiry
        if index % 6 == 3:
            yield "PEXPIREAT", key, FAR_OFF + index
        if index % 16 == 0:
            yield "INCRBYFLOAT", key, "0.25"
        elif index % 16 == 4:
            yield "INCRBY", key, -1 if number > 0 else 1
        elif index % 16 in (1, 8):
            yield "APPEND", key, text
        elif index % 16 == 2:
            yield "SETRANGE", key, length, "tail"


def load(server: Server) -> dict[str, object]:
    for _ in server.pipeline(commands()):
        pass
    return {
        "DEBUG DIGEST": server.call("DEBUG", "DIGEST"),
        "OBJECT ENCODING": list(server.pipeline(("OBJECT", "ENCODING", k) for k in keys())),
        "MEMORY USAGE": list(server.pipeline(("MEMORY", "USAGE", k) for k in keys())),
    }


def replicates(replica_binary: Path, primary_binary: Path) -> bool:
    """Half of the keys arrive in the first synchronisation, and half in the command stream."""
    with running(primary_binary, *DEBUG, "--repl-diskless-sync-delay", "0", tcp=True) as primary:
        remaining = commands()
        list(primary.pipeline(islice(remaining, KEYS * 3 // 4)))
        source = "--replicaof", "127.0.0.1", str(primary.port)
        with running(replica_binary, *DEBUG, *source) as replica:
            wait_until(lambda: b"master_link_status:up" in replica.call("INFO"))
            list(primary.pipeline(remaining))
            wait_until(lambda: primary.call("WAIT", "1", "1000") == b"1")
            digests = {server.call("DEBUG", "DIGEST") for server in (primary, replica)}
            return len(digests) == 1 and int(replica.call("DBSIZE")) == KEYS


def compare(stock: Path, swapped: Path) -> bool:
    """Compares a million keys, and has each server load and replicate the other's."""
    with tempfile.TemporaryDirectory() as first, tempfile.TemporaryDirectory() as second:
        seen, used = [], []
        for binary, directory in (stock, first), (swapped, second):
            with running(binary, *DEBUG, *AOF, directory=Path(directory)) as server:
                seen.append(load(server))
                used.append(server.info("used_memory"))
                server.call("SAVE")
        results = {name: seen[0][name] == seen[1][name] for name in seen[0]}
        results[f"used_memory {used[0]} and {used[1]}"] = abs(used[1] / used[0] - 1) <= 0.001

        pairs = ("stock", stock, swapped, second), ("swapped", swapped, stock, first)
        for name, binary, other, directory in pairs:
            for kind, options in ("RDB", ()), ("AOF", AOF):
                with running(binary, *DEBUG, *options, directory=Path(directory)) as server:
                    digest = server.call("DEBUG", "DIGEST")
                results[f"{name} loads the other's {kind}"] = digest == seen[0]["DEBUG DIGEST"]
            results[f"{name} replicates the other"] = replicates(binary, other)

    for name, agrees in results.items():
        print(f"{name}: {'agrees' if agrees else 'DIFFERS'}")
    return all(results.values())
