# dist-binary.sh STAGE DEPS GLIBC
#
# Finishes an installed tree and packs it: adds the licences of the Rust that is in the libraries,
# which cargo's directory DEPS names, and holds a shared library to that version of glibc.
set -eu
stage=$1 deps=$2 glibc=$3
licences=$(echo "$stage"/share/doc/*)

# shellcheck disable=SC2013 # A dependency file parts its paths with spaces.
for crate in $(sed -n 's|.* \([^ ]*/[^ /]*\)/src/lib\.rs .*|\1|p' "$deps"/*.d | sort -u); do
    for file in "$crate"/LICEN?E* "$crate"/UNLICENSE; do
        [ ! -f "$file" ] || cp "$file" "$licences/${crate##*/}.${file##*/}"
    done
done

# Where rustup has it, and where Debian does.
sysroot=$($RUSTC --print sysroot)
for file in "$sysroot"/share/doc/rust/COPYRIGHT-library.html /usr/share/doc/rustc*/copyright ''; do
    [ -n "$file" ] || { echo "Cannot find the licence of Rust's library. Run: rustup component add rustc" >&2 && exit 1; }
    if [ -f "$file" ]; then cp "$file" "$licences/rust.${file##*/}" && break; fi
done

if [ -n "$glibc" ]; then
    needed=$($NM -D "$stage"/lib/lib*.so.*.* | sed -n 's/.*@GLIBC_//p')
    newest=$(printf '%s\n' "$glibc" "$needed" | sort -V | tail -n 1)
    { [ -n "$needed" ] && [ "$newest" = "$glibc" ]; } ||
        { echo "The library needs glibc $newest, not $glibc. Install Zig, and give no CC" >&2 && exit 1; }
fi

tar -czf "$stage.tar.gz" -C "${stage%/*}" "${stage##*/}"
echo "$stage.tar.gz"
