# What the scripts that build the project again, as a user would, share. It follows common.sh.
# shellcheck disable=SC2154 # That sets them.
unset MAKEFLAGS MAKELEVEL CFLAGS CPPFLAGS LDFLAGS MALLOC PROFILES

# readme LANGUAGE: the README's first block in that language.
readme() { awk -v opening="\`\`\`$1" '/^```$/ && inside { exit } inside; $0 == opening { inside = 1 }' "$top/README.md"; }
is_the_example() { same "$(readme text)" "$("$@")"; }

# Makes a repository of the tree as it is now, committed or not.
repository=$scratch/sds-rs
publish() {
    needs git
    [ ! -d "$repository" ] || return 0
    mkdir "$repository"
    tar -c -C "$top" --exclude=./.git --exclude=./build --exclude=./target --exclude=./fuzz/target --exclude='./.*_cache' . |
        tar -x -C "$repository"
    git -C "$repository" init -q -b main
    git -C "$repository" add -A
    git -C "$repository" -c user.name=test -c user.email=test@example.org commit -qm test
}

is_untouched() { prints '' git -C "$1" status --porcelain --ignored -- ':!.meson-subproject*'; }

# A program holds only what it calls. Debug information is another matter.
is_small() {
    strip -g -o "$scratch/stripped" "$1"
    size=$(wc -c < "$scratch/stripped")
    echo "$size bytes" && [ "$size" -lt 60000 ]
}

run_path_of() { readelf -d "$1" | sed -n 's/.*Library r[a-z]*path: \[\(.*\)\]$/\1/p'; }
