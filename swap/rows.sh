#!/bin/sh
# Reads the table of versions.
#
#   rows.sh TABLE list                    the names of the rows
#   rows.sh TABLE releases                the releases that any row covers
#   rows.sh TABLE words ROW               that row's words
#   rows.sh TABLE find PRODUCT X.Y.Z      the row that covers a release; fails if none does
set -eu

awk -v query="$2" -v subject="${3-}" -v version="${4-}" '
    /^#/ { next }
    /^[^ ]/ { row = $1; $1 = ""; if (query == "list") print row }
    {
        for (i = 1; i <= NF; i++) {
            if (query == "words" && row == subject && $i != "") print $i
            if ($i !~ /^[a-z]+:[0-9.]+\+$/) continue
            if (query == "releases") print $i
            split($i, first, /[:.+]/)
            if (query == "find" && version ~ /^[0-9]+\.[0-9]+\.[0-9]+$/ && split(version, given, ".") &&
                first[1] == subject && first[2] == given[1] && first[3] == given[2] &&
                first[4] + 0 <= given[3] + 0) { print row; found = 1 }
        }
    }
    END { exit query == "find" && !found }
' "$1"
