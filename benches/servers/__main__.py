"""Compares a swapped server with a stock one. Both are already built, and stay on this machine."""

import argparse
import sys
from pathlib import Path

import cpu_time
import dataset
import profiles

COMPARISONS = {
    "cpu": cpu_time.compare,
    "instructions": profiles.instructions,
    "profile": profiles.replaced_c,
    "data": dataset.compare,
}


def main() -> int:
    parser = argparse.ArgumentParser(
        prog="python3 benches/servers",
        description=__doc__,
        epilog="\n".join(f"{name:14}{run.__doc__}" for name, run in COMPARISONS.items()),
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    parser.add_argument("comparison", choices=COMPARISONS)
    parser.add_argument("stock", type=Path, help="a server, with its cli and benchmark beside it")
    parser.add_argument("swapped", type=Path, help="the same release, built with the swap")
    arguments = parser.parse_args()
    agreed = COMPARISONS[arguments.comparison](
        arguments.stock.resolve(), arguments.swapped.resolve()
    )
    return 0 if agreed else 1


if __name__ == "__main__":
    sys.exit(main())
