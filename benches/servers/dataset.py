"""The same million keys in both servers. It needs Redis 7.0 or later."""

import random
import tempfile
from collections.abc import Iterator
from pathlib import Path

from process import Command, Server, running

KEYS = 1_000_000
DEBUG = ("--enable-debug-command", "yes")
AOF = ("--appendonly", "yes", "--auto-aof-rewrite-percentage", "0")


def commands() -> Iterator[Command]:
    """Each encoding, lengths around each boundary, and values that grew after they were set."""
    choice = random.Random(1)
    for key in range(KEYS):
        length = choice.choice((0, 8, 31, 44, 100, 255)) + choice.randrange(3)
        text = choice.randbytes(70_000 if key % 5000 == 0 else length)
        number = choice.getrandbits(choice.choice((8, 14, 63))) * choice.choice((1, 1, -1))
        yield "SET", key, text if key % 4 else number
        if key % 16 == 0:
            yield "INCRBYFLOAT", key, "0.25"
        elif key % 16 == 4:
            yield "INCRBY", key, -1 if number > 0 else 1
        elif key % 16 in (1, 8):
            yield "APPEND", key, text
        elif key % 16 == 2:
            yield "SETRANGE", key, length, "tail"


def load(server: Server) -> dict[str, object]:
    for _ in server.pipeline(commands()):
        pass
    return {
        "DEBUG DIGEST": server.call("DEBUG", "DIGEST"),
        "OBJECT ENCODING": list(server.pipeline(("OBJECT", "ENCODING", k) for k in range(KEYS))),
        "MEMORY USAGE": list(server.pipeline(("MEMORY", "USAGE", k) for k in range(KEYS))),
    }


def compare(stock: Path, swapped: Path) -> bool:
    """Compares a million keys, and has each server load the other's RDB and AOF."""
    with tempfile.TemporaryDirectory() as first, tempfile.TemporaryDirectory() as second:
        seen, used = [], []
        for binary, directory in (stock, first), (swapped, second):
            with running(binary, *DEBUG, *AOF, directory=Path(directory)) as server:
                seen.append(load(server))
                used.append(server.info("used_memory"))
                server.call("SAVE")
        results = {name: seen[0][name] == seen[1][name] for name in seen[0]}
        results[f"used_memory {used[0]} and {used[1]}"] = abs(used[1] / used[0] - 1) <= 0.001

        for name, binary, directory in ("stock", stock, second), ("swapped", swapped, first):
            for kind, options in ("RDB", ()), ("AOF", AOF):
                with running(binary, *DEBUG, *options, directory=Path(directory)) as server:
                    digest = server.call("DEBUG", "DIGEST")
                results[f"{name} loads the other's {kind}"] = digest == seen[0]["DEBUG DIGEST"]

    for name, agrees in results.items():
        print(f"{name}: {'agrees' if agrees else 'DIFFERS'}")
    return all(results.values())
