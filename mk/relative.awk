# Prints the way from one absolute path to another: awk -f relative.awk FROM TO
function steps(path, list,    all, count, i, kept) {
    count = split(path, all, "/")
    for (i = 1; i <= count; i++)
        if (all[i] == "..") kept--
        else if (all[i] != "" && all[i] != ".") list[++kept] = all[i]
    return kept
}

BEGIN {
    up = steps(ARGV[1], from)
    down = steps(ARGV[2], to)
    while (shared < up && shared < down && from[shared + 1] == to[shared + 1]) shared++
    way = "."
    for (i = shared; i < up; i++) way = way "/.."
    for (i = shared; i < down; i++) way = way "/" to[i + 1]
    sub(/^\.\//, "", way)
    print way
}
