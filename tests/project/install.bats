#!/usr/bin/env bats
# Installing the build at hand. slow/install.bats starts from a clone.
load ../helpers

@test "an installed tree runs from a path with spaces, has its manuals, and uninstalls" {
    MAKEFLAGS='' make -s -C "$ROOT" BUILD="$(realpath --relative-base="$ROOT" "$BUILD")" install \
        DESTDIR="$PWD/stage area" PREFIX='/my tools'
    mv 'stage area/my tools' 'moved tools'
    run -0 env -u VLIFT_BUILD PATH="$PWD/moved tools/bin:/usr/bin:/bin" 'moved tools/share/doc/vlift/examples/blog/run'
    assert_contains "$output" '16 configurations in 1 run'

    for command in "$BUILD"/bin/*; do
        grep -q "^${command##*/} \\\\- [a-z]" "moved tools/share/man/man1/${command##*/}.1"
    done
    grep -q 'vlift-records' 'moved tools/share/man/man5/vlift-records.5'
    # shellcheck source=/dev/null
    . 'moved tools/share/bash-completion/completions/vrun'
    assert_contains "$(complete -p vrun)" _vlift_complete
    _vlift_complete vrun --max
    assert_equal "${COMPREPLY[*]}" --max-runs

    MAKEFLAGS='' make -s -C "$ROOT" uninstall PREFIX="$PWD/moved tools"
    assert_equal "$(find 'moved tools' -not -type d)" ''
}
