# jemalloc.sh ARCHIVE COMMAND...
#
# Runs a very verbose cargo with messages in JSON, and boils its output down to the progress of
# jemalloc's build, about which cargo is otherwise silent for minutes. Copies jemalloc to ARCHIVE,
# and its licence to the same directory.
set -eu
archive=$1
shift
log=$archive.log

report_progress() {
    files=0
    while IFS= read -r line; do
        printf '%s\n' "$line" >&3
        case $line in
            *Downloading\ crates* | *Blocking\ waiting*) echo "$line" ;;
            *jemalloc-sys*'running: '*/configure*)
                echo '  jemalloc: configuring; it is built once, in a minute or two' ;;
            *jemalloc-sys*' -c '*' -o src/'*)
                files=$((files + 1))
                [ $((files % 20)) != 0 ] || echo "  jemalloc: compiled $files files" ;;
        esac
    done
}

"$@" 2>&1 | report_progress 3> "$log"
if ! grep -q '"reason":"build-finished","success":true' "$log"; then
    grep -v -e '^[[{]' -e '^ *Running ' -e '^ *Fresh ' -e ' CARGO_PKG_' "$log" | tail -n 100 >&2
    echo "All of cargo's output is in $log" >&2
    exit 1
fi

built=$(sed -n '/"build-script-executed".*tikv-jemalloc-sys/s/.*"out_dir":"\(.*\)".*/\1/p' "$log")
cp -p "${JEMALLOC_OVERRIDE:-$built/lib/libjemalloc_pic.a}" "$archive"
crate=$(sed -n '/"compiler-artifact"/s|.*"manifest_path":"\([^"]*tikv-jemalloc-sys[^"]*\)/Cargo.toml".*|\1|p' "$log" | head -n 1)
cp "$crate/jemalloc/COPYING" "${archive%/*}/LICENSE.jemalloc"
