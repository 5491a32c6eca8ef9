# examples/access_log.c, on logs as people really have them.
. c-tests/scripts/common.sh

$CC -std=c99 -Wall -Wextra -Werror -O2 -Iinclude examples/access_log.c build/libsds.a -pthread -o "$scratch/access_log"
cd "$scratch"

cat > clean <<'LOG'
10.0.0.1 - ann [02/Jan/2026:10:00:01 +0000] "GET /index.html HTTP/1.1" 200 2326
10.0.0.2 - - [02/Jan/2026:10:00:02 +0000] "POST /say?\" 500 7 \\" 302 - "-" "curl/8"
::1 - - [02/Jan/2026:10:00:03 +0000] "GET /große HTTP/2.0" 404 153 "-" "Mozilla/5.0 (X11)"
10.0.0.1 - - [02/Jan/2026:10:00:04 +0000] "HEAD / HTTP/1.1" 200 5000000000
LOG
printf '%s\n' 'requests 4' 'GET 2' 'bytes 5000002479' '1xx 0' '2xx 2' '3xx 1' '4xx 1' '5xx 0' > totals

# has_the_totals COMMAND...: of the log that it prints.
has_the_totals() {
    "$@" > log
    ./access_log < log > result
    diff totals result
}

with_crlf() { awk '{ printf "%s\r\n", $0 }' clean; }
with_a_mark() { printf '\357\273\277\r\n\357\273\277' && cat clean; }
with_blank_lines() { awk '{ print ""; print; print " \t" }' clean; }
without_the_last_newline() { printf %s "$(cat clean)"; }

# refuses CAUSE COMMAND...: the line that it prints, as the third.
refuses() {
    cause=$1
    shift
    { head -n 2 clean && "$@" && tail -n 2 clean; } > log
    if ./access_log < log > result 2> errors; then return 1; fi
    diff totals result
    echo "line 3: $cause" | diff - errors
}

allocations() {
    valgrind --log-file=report ./access_log < "$1" > /dev/null
    sed -n 's/.*total heap usage: \([0-9,]*\) allocs.*/\1/p' report | grep .
}

no_line_allocates() {
    needs valgrind
    awk '{ for (i = 0; i < 2000; i++) print }' clean > long
    few=$(allocations clean)
    many=$(allocations long)
    same "$few" "$many"
}

check "a clean log" has_the_totals cat clean
for form in with_crlf with_a_mark with_blank_lines without_the_last_newline; do
    check $form has_the_totals $form
done
check "no request" refuses 'it has no [time] and "request"' echo garbage
check "no status" refuses 'it has no status from 100 to 599' echo 'h - - [t] "GET /" 600 1'
check "a bad size" refuses 'its size is not a number of bytes' echo 'h - - [t] "GET /" 200 1k'
check "a line with CR" refuses 'it has a CR within it; end lines with LF or CRLF' printf 'h - - [t] "" 200 1 \rh\n'
check "UTF-16" refuses 'it has a NUL, as UTF-16 does; convert the log to UTF-8' printf 'h\0 \0\n'
check "a line past the limit" refuses 'it is over 1 MiB long' printf '%3000000s\n' x
check "no line allocates" no_line_allocates
finish
