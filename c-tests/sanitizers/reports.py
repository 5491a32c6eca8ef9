"""reports.py PROGRAM: each bad call that misuse.c announces is reported, with its own line."""

import os
import re
import subprocess
import sys

program = sys.argv[1]
# One run of addr2line names every frame, where a symbolizer would start for each report.
options = "symbolize=0:detect_leaks=0:print_legend=0:malloc_context_size=0"
log = subprocess.run(
    [program], env=os.environ | {"ASAN_OPTIONS": options}, stderr=subprocess.PIPE, check=True
).stderr.decode()

cases = [part.split("\n", 1) for part in log.split("EXPECT ")[1:]]
frame = re.compile(rf"\({re.escape(program)}\+0x([0-9a-f]+)\)")
addresses = sorted(set(frame.findall(log)))
named = subprocess.check_output(["addr2line", "-aie", program, *addresses]).decode()
lines = dict(zip(addresses, re.split(r"^0x[0-9a-f]+\n", named, flags=re.M)[1:], strict=True))

failures = 0
for title, report in cases:
    kind, place, _ = title.split("|", 2)
    stack = "".join(lines[address] for address in frame.findall(report))
    if kind not in report or not re.search(re.escape(os.path.basename(place)) + r"\b", stack):
        failures += 1
        print(f"{title}\n{report[:300]}{stack}")
print(f"{len(cases) - failures} of {len(cases)} bad calls were reported")
sys.exit(failures > 0 or len(cases) < 200)
