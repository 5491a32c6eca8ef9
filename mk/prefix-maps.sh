# prefix-maps.sh C_FLAG... -- CARGO...
#
# Runs cargo so that the prefix maps among the C flags apply to every crate too. Where there are any,
# Rust's flags come from the environment alone, because cargo takes them from only one place.
set -euf
separator=$(printf '\037')
maps=''
while [ "$1" != -- ]; do
    case $1 in -ffile-prefix-map=* | -fdebug-prefix-map=*) maps="$maps$separator--remap-path-prefix=${1#*=}" ;; esac
    shift
done
shift

if [ -n "$maps" ]; then
    flags=''
    for flag in ${RUSTFLAGS-}; do flags=$flags$separator$flag; done
    flags=${CARGO_ENCODED_RUSTFLAGS-$flags}$maps
    export CARGO_ENCODED_RUSTFLAGS="${flags#"$separator"}"
fi
exec "$@"
