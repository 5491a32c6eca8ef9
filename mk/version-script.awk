# Turns exports.txt into the linker's version script. `prefix` goes before every name.

/^SDS_.*:$/ {
    if (version) print (parent ? "" : "  local: *;\n") "}", parent ";"
    parent = version
    version = substr($1, 1, length($1) - 1)
    print version, "{"
    label = "  global:\n"
}

/^[a-z]/ && !(prefix && $1 == "own") {
    for (i = 2; i <= NF; i++) {
        print label "    " prefix $i ";"
        label = ""
    }
}

END { print "}", parent ";" }
