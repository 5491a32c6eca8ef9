"""Starting a server, and talking to it."""

import socket
import subprocess
import tempfile
import time
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from itertools import islice
from pathlib import Path

Command = Sequence[str | bytes | int]


def wait_until(condition: Callable[[], bool]) -> None:
    deadline = time.monotonic() + 120
    while not condition():
        if time.monotonic() > deadline:
            raise TimeoutError("the server did not get there in two minutes")
        time.sleep(0.05)


def encode(command: Command) -> bytes:
    words = [word if isinstance(word, bytes) else str(word).encode() for word in command]
    return b"*%d\r\n" % len(words) + b"".join(b"$%d\r\n%s\r\n" % (len(w), w) for w in words)


class Server:
    """One connection to a running server."""

    def __init__(self, pid: int, port: int, path: Path) -> None:
        self.pid = pid
        self.port = port
        self.path = path
        self.connection = socket.socket(socket.AF_UNIX)
        wait_until(lambda: self.connection.connect_ex(str(path)) == 0)
        self.replies = self.connection.makefile("rb")
        wait_until(lambda: self.info("loading") == 0)

    def pipeline(self, commands: Iterable[Command]) -> Iterator[bytes]:
        """Yields each reply, which must be a status, a number or a string."""
        remaining = iter(commands)
        while batch := list(islice(remaining, 500)):
            self.connection.sendall(b"".join(map(encode, batch)))
            for command in batch:
                line = self.replies.readline()
                if line[:1] not in (b"+", b":", b"$") or line == b"$-1\r\n":
                    raise RuntimeError(f"{command!r} gave {line!r}")
                yield self.replies.read(int(line[1:]) + 2)[:-2] if line[:1] == b"$" else line[1:-2]

    def call(self, *command: str) -> bytes:
        return next(self.pipeline([command]))

    def info(self, field: str) -> int:
        return int(self.call("INFO").split(f"\n{field}:".encode())[1].split()[0])


def free_port() -> int:
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return int(listener.getsockname()[1])


@contextmanager
def running(
    binary: Path,
    *options: str,
    wrapper: Sequence[str] = (),
    directory: Path | None = None,
    tcp: bool = False,
) -> Iterator[Server]:
    """Runs a server on `directory` or on an empty one. With `tcp` it has a port on loopback."""
    port = free_port() if tcp else 0
    with tempfile.TemporaryDirectory() as scratch:
        path = Path(scratch, "socket")
        command = [*wrapper, str(binary), "--bind", "127.0.0.1", "--port", str(port)]
        command += [
            "--unixsocket",
            str(path),
            "--save",
            "",
            "--dir",
            str(directory or scratch),
            *options,
        ]
        with subprocess.Popen(command, stdout=subprocess.DEVNULL) as process:
            try:
                wait_until(lambda: path.exists() or process.poll() is not None)
                if process.poll() is not None:
                    raise RuntimeError(f"{binary} ended with status {process.returncode}")
                yield Server(process.pid, port, path)
            finally:
                process.terminate()
