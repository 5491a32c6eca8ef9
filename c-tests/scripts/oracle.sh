# The differential test against $SERVER.
. c-tests/scripts/common.sh

needs_server() { command -v "$SERVER" > /dev/null || skip "no $SERVER: install Debian's redis-tools, or set SERVER"; }

# compare 1|0: the build for that server, or the standalone one.
compare() {
    needs_server
    IN_SERVER=$1 c-tests/oracle/run "$SERVER" build/test/diff.so > "$scratch/result" || { cat "$scratch/result" && return 1; }
    grep "agrees .* over $OPERATIONS operations" "$scratch/result" >> "$scratch/results"
}

# The standalone build has the strings of Redis 7.2, and so have 7.0 and 7.4.
standalone() {
    needs_server
    profile=$(c-tests/oracle/run "$SERVER" profile)
    case $profile in redis-7.*) compare 0 ;; *) skip "it needs a Redis 7 as SERVER, and this is $profile" ;; esac
}

spare_expiry() {
    $CC -std=gnu11 -Wall -Wextra -Werror -Iinclude c-tests/oracle/tests/spare_expiry.c -o "$scratch/program"
    "$scratch/program"
}

: > "$scratch/results"
[ -n "${SDS_TEST_NO_SWAP-}" ] || check "room for an expiry that comes by chance is no difference" spare_expiry
[ -n "${SDS_TEST_NO_SWAP-}" ] || check "in a server" compare 1
check standalone standalone
cat "$scratch/results"
finish
