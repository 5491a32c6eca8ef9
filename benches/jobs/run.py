"""Times the jobs in each program, in alternating runs, and prints speeds over the first program's.

It fails if two programs give different answers.
"""

import argparse
import os
import statistics
import subprocess
from pathlib import Path


def output(*command: str | Path) -> str:
    return subprocess.run(command, check=True, capture_output=True, text=True).stdout


def measure(programs: list[Path], job: str, runs: int, shorten: int) -> list[float]:
    """The median nanoseconds that each program takes for a round of the job."""
    times: dict[Path, list[float]] = {program: [] for program in programs}
    answers: dict[str, Path] = {}
    for run in range(runs):
        for program in programs[::-1] if run % 2 else programs:
            answer, time = output(program, job, str(shorten)).split()
            answers[answer] = program
            times[program].append(float(time))
    if len(answers) > 1:
        raise SystemExit(f"{job}: different answers from {', '.join(map(str, answers.values()))}")
    return [statistics.median(times[program]) for program in programs]


def print_row(name: str, first: str, cells: list[str]) -> None:
    print(f"{name:44}{first:>12}" + "".join(f"{cell:>16}" for cell in cells), flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("programs", type=Path, nargs="+")
    parser.add_argument("--runs", type=int, default=11)
    parser.add_argument("--shorten", type=int, default=1, help="do 1/N of the rounds")
    parser.add_argument("--only", default="", help="only the jobs with this in their name")
    options = parser.parse_args()
    programs: list[Path] = options.programs
    os.sched_setaffinity(0, {max(os.sched_getaffinity(0))})

    print_row("", f"{programs[0].name}, ns", [program.name for program in programs[1:]])
    rows = []
    for job in output(programs[0]).splitlines():
        if options.only in job:
            first, *others = measure(programs, job, options.runs, options.shorten)
            rows.append([first / time for time in others])
            print_row(job, f"{first:,.1f}", [f"{speed:.2f}" for speed in rows[-1]])
    means = [statistics.geometric_mean(column) for column in zip(*rows, strict=True)]
    print_row("geometric mean", "", [f"{mean:.2f}" for mean in means])
    print()


if __name__ == "__main__":
    main()
