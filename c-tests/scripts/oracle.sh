# The differential test against $SERVER.
. c-tests/scripts/common.sh

compare() {
    command -v "$SERVER" > /dev/null || skip "no $SERVER: install Debian's redis-tools, or set SERVER"
    HOSTED=$1 c-tests/oracle/run "$SERVER" build/test/diff.so > "$scratch/result" || { cat "$scratch/result" && return 1; }
    tee -a "$scratch/results" < "$scratch/result" | grep -q "agrees .* over $OPERATIONS operations"
}

: > "$scratch/results"
[ -n "${SDS_TEST_NO_SWAP-}" ] || check hosted compare 1
# The standalone build has the strings of Redis 7.2, and so have 7.0 and 7.4.
case $(c-tests/oracle/run "$SERVER" row 2> /dev/null) in redis-7.*) check standalone compare 0 ;; esac
cat "$scratch/results"
finish
