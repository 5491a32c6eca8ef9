# What the scripts that link programs against the libraries share. It follows common.sh.
: "${top:?}" "${scratch:?}"

export LD_LIBRARY_PATH="$top/build"
linker=

# names FAMILY_PATTERN: those families' names in exports.txt.
names() { awk -v wanted="^($1)\$" '/^[a-z]/ && $1 ~ wanted { for (i = 2; i <= NF; i++) print $i }' "$top/exports.txt" | sort; }
all_symbols() { names '.*' | sed 's/^/sdsrs_/'; }
plain_names() { names '.*' | grep -vxF "$(names 'internal|extra.*')"; }
# prefixed_symbols PREFIX
prefixed_symbols() { { plain_names && names 'internal|extra.*' | sed 's/^/sdsrs_/'; } | sed "s/^/$1/" | sort; }

# defined NM_ARGUMENTS...: the names, without their versions.
defined() {
    nm --defined-only "$@" > "$scratch/defined"
    awk 'NF == 3 && $2 != "A" { sub(/@.*/, "", $3); print $3 }' "$scratch/defined" | sort
}

# mold 1.10 looks for the files that libsds.so names only along -L.
compile() { $CC -Wall -Wextra -Werror -I"$top/include" -L"$top/build" ${linker:+"-fuse-ld=$linker"} "$@"; }

# for_both COMMAND...: the command with each library after it.
for_both() {
    "$@" build/libsds.a
    "$@" build/libsds.so
}

# linked_by LINKER COMMAND...
linked_by() {
    needs "ld.$1"
    linker=$1
    shift
    "$@"
}

# needs_only_the_c_library FILE
needs_only_the_c_library() {
    readelf -d "$1" | grep NEEDED > "$scratch/needed"
    ! grep -v -e 'libc\.so' -e ld-linux -e 'libpthread\.so' -e 'libdl\.so' "$scratch/needed"
}

# start_server SERVER OPTION...: on a unix socket alone, until the test ends.
start_server() {
    needs redis-cli
    socket=$scratch/socket
    rm -f "$socket"
    "$@" --port 0 --unixsocket "$socket" --dir "$scratch" --save '' > "$scratch/server.log" &
    server=$!
    trap 'kill "$server" && wait "$server"' EXIT
    for _ in $(seq 100); do [ -S "$socket" ] || sleep 0.1; done
    same PONG "$(redis-cli -s "$socket" ping)"
}

# start_redis OPTION...: Debian's redis-check-rdb is the server under another name.
start_redis() {
    needs redis-check-rdb
    ln -sf "$(command -v redis-check-rdb)" "$scratch/redis-server"
    start_server "$scratch/redis-server" "$@"
}
