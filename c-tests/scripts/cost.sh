# Ten times the input may cost ten times as much, in instructions and in memory, and a little more
# for where a doubling happens to fall. Anything quadratic costs a hundred times.
. c-tests/scripts/common.sh

# measure CASE SIZE: prints instructions and bytes.
measure() {
    bytes=$(valgrind -q --tool=callgrind --toggle-collect=main --callgrind-out-file="$scratch/profile" build/test/cost "$@")
    totals=$(grep '^totals: ' "$scratch/profile")
    echo "${totals#totals: } ${bytes:?}"
}

linear() {
    needs valgrind
    for size in 10000 100000 1000000; do measure "$1" $size; done > "$scratch/costs"
    awk '
        { print }
        NR > 1 && ($1 > 13 * instructions || $2 > 20 * bytes || $1 < 5 * instructions) { exit 1 }
        { instructions = $1; bytes = $2 }
        END { if (NR != 3) exit 1 }' "$scratch/costs"
}

cases=$(build/test/cost)
for case in $cases; do check "$case" linear "$case"; done
finish
