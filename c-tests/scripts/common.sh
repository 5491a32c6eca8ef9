# What the test scripts share. They run from the top of the project, through make.
set -eu
export LC_ALL=C
# A script is not given make's jobserver, so no make or cargo that it runs may look for it.
MAKEFLAGS=$(printf '%s\n' "${MAKEFLAGS-}" | sed -E 's/(^| )(-j[0-9]*|--jobserver-[^ ]*)//g')
unset MFLAGS

# shellcheck disable=SC2034 # The scripts use them.
CC=$SDS_TEST_CC CXX=$SDS_TEST_CXX MAKE=$SDS_TEST_MAKE WARNINGS='-Wall -Wextra -Werror'
top=$PWD
suite=$(basename "$0" .sh)
scratch=$(mktemp -d)
passed=0 failed=0 skipped=0 started=$(date +%s)
trap 'rm -rf "$scratch"' EXIT

# check NAME COMMAND...: runs a test, in which any failing command is a failure. If CHECK is set,
# only the tests whose names contain it are run.
check() {
    name=$1
    shift
    case $name in *"${CHECK-}"*) ;; *) return ;; esac
    set +e
    (set -e && "$@") > "$scratch/log" 2>&1
    status=$?
    set -e
    case $status in
        0) passed=$((passed + 1)) ;;
        77) skipped=$((skipped + 1)) && echo "skipped $name: $(tail -n 1 "$scratch/log")" ;;
        *) failed=$((failed + 1)) && echo "FAILED $name" && tail -n 40 "$scratch/log" ;;
    esac
}

# Ends a test that cannot run here. That is a failure if REQUIRE_ALL is set.
skip() {
    echo "$1"
    [ -z "${REQUIRE_ALL-}" ] || exit 1
    exit 77
}

needs() { for tool; do command -v "$tool" > /dev/null || skip "it needs $tool"; done; }

equals() { [ "$1" = "$2" ] || { printf 'expected: %s\nbut got:  %s\n' "$1" "$2" && return 1; }; }

# same EXPECTED ACTUAL. A command that fails prints nothing too, so for that use `prints` or `lacks`.
same() {
    [ -n "$1" ] || { echo 'the expected text is empty' && return 1; }
    equals "$1" "$2"
}

# prints EXPECTED COMMAND...: unlike `same` with a substitution, it fails if the command does.
prints() {
    expected=$1
    shift
    actual=$("$@") || { echo "this failed: $*" && return 1; }
    equals "$expected" "$actual"
}

with_errors() { "$@" 2>&1; }

# lacks PATTERN COMMAND...: the command succeeds, and prints no line that matches.
lacks() {
    pattern=$1
    shift
    "$@" > "$scratch/printed"
    ! grep -E -e "$pattern" "$scratch/printed"
}

# fails_with TEXT COMMAND...
fails_with() {
    text=$1
    shift
    if output=$("$@" 2>&1); then echo "this should have failed: $*" && return 1; fi
    echo "$output" | grep -qF -e "$text" || { echo "expected \"$text\" in: $output" && return 1; }
}

# only MALLOC COMMAND...: runs it if that is the build under test.
only() { [ "$1" != "$(cat "$top/build/malloc")" ] || { shift && "$@"; }; }

# A make of its own, free of the variables and flags that the tests were started with.
fresh_make() { env -u MAKEFLAGS -u MAKELEVEL -u MFLAGS "$MAKE" --no-print-directory "$@"; }

# A script that ran no test has failed.
finish() {
    echo "$suite: $passed passed, $failed failed, $skipped skipped, in $(($(date +%s) - started)) s"
    [ "$failed" = 0 ] && [ $((passed + skipped)) != 0 ]
}
