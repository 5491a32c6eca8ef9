# dist.sh STAGE ARCHIVE CARGO...
#
# Packs the last commit with every crate that its lock files name, and has cargo look only there.
set -eu
stage=$1 archive=$2
shift 2

rm -rf "$stage"
mkdir -p "$stage"
git archive -o "$stage.tar" HEAD
tar -xf "$stage.tar" -C "$stage"
(
    cd "$stage"
    "$@" vendor --quiet --locked --respect-source-config --sync swap/tool/Cargo.toml
    printf '%s\n' '' '[source.crates-io]' 'replace-with = "vendored-sources"' \
        '' '[source.vendored-sources]' 'directory = "vendor"' >> .cargo/config.toml
)
tar -cf "$stage.tar" --sort=name --mtime="@$(git log -1 --format=%ct)" --owner=0 --group=0 --numeric-owner \
    --mode=go-w -C "${stage%/*}" "${stage##*/}"
gzip -nc "$stage.tar" > "$archive"
rm -r "$stage" "$stage.tar"
echo "$archive"
