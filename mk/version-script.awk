# Turns exports.txt into the linker's version script. `kind` is that of the library:
#
#   symbols    the sdsrs_ names. Programs have known these under SDS_1.1, and none under SDS_1.0.
#   stubs      the plain names
#   prefixed   `prefix` before the plain name, or before the symbol of a name that has no stub

/^SDS_.*:$/ {
    name = substr($1, 1, length($1) - 1)
    if (kind == "symbols" && name == "SDS_1.0") name = "SDS_1.1"
    if (name == version) next
    if (version) print (parent ? "" : "  local: *;\n") "}", parent ";"
    parent = version
    version = name
    print version, "{"
    label = "  global:\n"
}

/^[a-z]/ {
    has_stub = $1 != "internal" && $1 !~ /^extra/
    if (kind == "stubs" && !has_stub) next
    for (i = 2; i <= NF; i++) {
        print label "    " prefix (kind == "symbols" || !has_stub ? "sdsrs_" : "") $i ";"
        label = ""
    }
}

END { print "}", parent ";" }
