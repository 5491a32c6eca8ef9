# dist-binary.sh STAGE ARCHIVE GLIBC DEPS...
#
# Finishes an installed tree and packs it: adds the licences of the Rust that is in it, which cargo's
# directories DEPS name, and holds all that is loaded to that version of glibc.
set -eu
stage=$1 archive=$2 glibc=$3
shift 3
licences=$(echo "$stage"/share/doc/*)

for deps; do
    [ ! -d "$deps" ] || sed -n 's|^\(.*/[^/]*\)/src/lib\.rs:$|\1|p' "$deps"/*.d
done | sed 's/\\ / /g' | sort -u | while read -r crate; do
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
    needed=$(find "$stage" -type f \( -name '*.so.*' -o -path '*/swap/*.so' -o -name sds-swap \) -exec "$NM" -D {} + |
        sed -n 's/.*@GLIBC_//p')
    newest=$(printf '%s\n' "$glibc" "$needed" | sort -V | tail -n 1)
    { [ -n "$needed" ] && [ "$newest" = "$glibc" ]; } ||
        { echo "The archive needs glibc $newest, not $glibc. Install Zig, and give no CC" >&2 && exit 1; }
fi

tar -czf "$archive" -C "${stage%/*}" "${stage##*/}"
echo "$archive"
