# Every line of the baseline must still describe the library, and the library must have nothing
# that the baseline lacks. `abi.sh extend` adds what is new; it never removes a line.
. c-tests/scripts/common.sh

baseline=c-tests/abi/baseline.txt

# Each prototype as the compiler sees it, without its parameters' names.
prototypes() {
    gcc -DSDS_ANTIREZ -DSDS_ANTIREZ_ANY_HEAP -fsyntax-only -aux-info "$scratch/functions" -include include/sds_extra.h -include include/robj_extra.h -x c include/robj.h
    sed -n 's|^/\* [./]*include/.*:NC \*/ extern ||p' "$scratch/functions"
}

describe() {
    {
        readelf -d build/libsds.so.1 build/libsdsrs.so.1 | sed -n 's/.*(SONAME).*\[\(.*\)\]/soname \1/p'
        nm -D --defined-only build/libsds.so.1 build/libsdsrs.so.1 | awk 'NF == 3 && $2 != "A" { print "symbol", $3 }'
        prototypes | sed 's/^/function /'
        sed -n 's/^#define \([A-Z][A-Za-z0-9_]*[A-Z0-9]\) (*\([-0-9][0-9x]*\))*$/constant \1 \2/p' include/sds.h include/robj.h include/*_extra.h |
            grep -v SDS_VERSION
        $CC -Wall -Wextra -Werror -Iinclude c-tests/abi/layouts.c -o "$scratch/layouts" && "$scratch/layouts"
    } | sort
}

unchanged() {
    needs gcc
    [ "$(uname -m)" = x86_64 ] || skip "the baseline is that of x86-64"
    describe | diff "$baseline" - || { echo '"<" is a break. For ">", run make abi-baseline.' && return 1; }
}

if [ "${1-}" = extend ]; then
    describe | sort -u -o "$baseline" "$baseline" -
else
    check "the ABI is that of the baseline" unchanged
    finish
fi
