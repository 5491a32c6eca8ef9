# Planting the copy and the program of c-tests/compare, and asking `sds-swap compare` about them.
. c-tests/scripts/common.sh

# A tool of its own, in a checkout of its own, whose only ancestors are ours.
home=$scratch/checkout
mkdir -p "$home/build/swap" "$home/swap"
cp build/swap/sds-swap build/swap/*.txt "$home/build/swap"
ln -s "$top/include" "$home"
ln -s "$top/build/libsds.a" "$home/build"
tool=$home/build/swap/sds-swap table=$home/build/swap/ancestors.txt

# The program is in src, and its copy in sds.
plant() {
    cd "$(mktemp -d -p "$scratch")"
    mkdir src sds
    cp "$top"/c-tests/compare/sds* sds
    cp "$top/c-tests/compare/program.c" src
}

# edit FILE SED_SCRIPT, which must change something.
edit() { cp "$1" before && sed -i "$2" "$1" && ! cmp -s before "$1"; }
# Adds a statement to the program, as its line 8.
calls() { edit src/program.c "7a\\    $1"; }
declares() { edit sds/sds.h "\$i\\$1"; }
adds() { printf '%s\n' "$1" >> sds/sds.c; }

# answers STATUS [ARGUMENT...]
answers() {
    expected=$1 got=0
    shift
    [ $# != 0 ] || set -- sds src
    "$tool" compare "$@" > said 2>&1 || got=$?
    cat said
    same "$expected" "$got"
}
flat() { tr -s ' \n' ' ' < said; }
said() { for text; do flat | grep -qF -e "$text" || { echo "missing: $text" && return 1; }; done; }
unsaid() { if flat | grep -F -e "$1"; then echo "unwanted: $1" && return 1; fi; }
switches() { same "$1" "$(grep -o -e '-DSDS_[A-Z_]*' said | xargs)"; }

# Notes what the program prints on its own copy.
runs() { $CC $WARNINGS -Isds -Isrc src/*.c sds/sds.c -o old && ./old > expected; }
# With the copy gone and the flags that were printed, it prints the same.
moves() {
    rm sds/sds.c sds/sds.h sds/sdsalloc.h
    eval "\$CC \$WARNINGS $(sed -n 's|^    cc\(.*\) \.\.\. |\1 src/*.c |p' said) -o new"
    same "$(cat expected)" "$(./new)"
}

# Versions are named as those are whose behaviour they have.
new_range='s/index + size : 0;/index + size : -1;/; s/from = inside/from = +inside/'
new_split='s/^    \*parts = 0;/&\n    if (!count) return s_free(list), NULL;/'
version_1='s/sdshdr64/sdshdr/; s/sdshdr##bits/sdshdr/'
hiredis='s/^void sdsrange/int sdsrange/; s/ended(memmove.*/& return 0;/; s/ssize_t count,/int count,/'
# ancestor PROJECT VERSION SED_SCRIPT
ancestor() (plant && sed -i "$3" sds/* && "$tool" ancestor "$1" "$2" sds "$table" > /dev/null)
: > "$table"
ancestor antirez/sds 1.0.0 "$version_1"
ancestor antirez/sds 2.0.0 ''
ancestor antirez/sds abc1234@2016-01-01 's|stands for|is|'
ancestor hiredis v1.2.0 "$hiredis"
ancestor Redis 6.2.5 "$new_range"
ancestor Redis 6.2.6 "$new_range"
ancestor Valkey 8.0.0 "$new_range; $new_split; s/FreeSpace(sds text/&, int again/"
