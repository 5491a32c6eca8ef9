# configure.sh TEMPLATE
#
# Prints a file for pkg-config or CMake, with the environment's value for each @NAME@. Paths are
# written from the prefix or from the library's directory, so that the installed tree can be moved.
# shellcheck disable=SC2154 # mk/install.mk sets them.
set -eu

way() { awk -f mk/relative.awk "$1" "$2"; }
for_pkg_config() { printf '%s\n' "$1" | sed "s/[ #\"'\\\\]/\\\\&/g"; }
from_prefix() {
    path=$(way "$PREFIX" "$1")
    case $path in
        .. | ../*) for_pkg_config "$1" ;;
        *) printf '%s/%s\n' "\${prefix}" "$(for_pkg_config "$path")" ;;
    esac
}

PC_PREFIX=${PC_PREFIX:-$(for_pkg_config "$PREFIX")} \
    PC_LIBDIR=$(from_prefix "$libdir") PC_INCLUDEDIR=$(from_prefix "$headerdir") \
    HEADERS_FROM_LIBDIR=$(way "$libdir" "$headerdir") SHARED_FROM_LIBDIR=$(way "$libdir" "$shared_library") awk '{
    line = ""
    while (match($0, /@[A-Z_]+@/)) {
        line = line substr($0, 1, RSTART - 1) ENVIRON[substr($0, RSTART + 1, RLENGTH - 2)]
        $0 = substr($0, RSTART + RLENGTH)
    }
    line = line $0
    sub(/ +$/, "", line)
    print line
}' "$1"
